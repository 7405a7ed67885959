// The four routes.

/** @import { Diagnostic, Shader, State } from "./types.js" */
/** @typedef {Record<string, string>} Fields */

const token = new URLSearchParams(location.search).get("token") ?? "";

/** The server said no, for a reason that the user can read. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} reason
   */
  constructor(status, reason) {
    super(reason);
    this.status = status;
  }
}

/**
 * Whether a request failed only because a newer version of the graph is on its way.
 * @param {unknown} error
 */
export function isStale(error) {
  return error instanceof Refusal && error.status === 409;
}

/**
 * @param {"GET" | "POST"} method
 * @param {string} route
 * @param {Fields} fields
 * @param {AbortSignal} [signal]
 */
async function ask(method, route, fields, signal) {
  const form = new URLSearchParams(fields);
  const response = await fetch(method === "GET" ? `/api/${route}?${form}` : `/api/${route}`, {
    method,
    headers: { Authorization: `Bearer ${token}` },
    body: method === "GET" ? null : form,
    signal,
  });
  if (!response.ok) {
    throw new Refusal(response.status, await response.text());
  }
  return response;
}

/**
 * Waits for a state other than the one that the page has.
 * @param {number} revision
 * @param {AbortSignal} signal
 * @returns {Promise<State>}
 */
export async function nextState(revision, signal) {
  return (await ask("GET", "state", { after: String(revision) }, signal)).json();
}

/**
 * @param {Fields} fields
 * @returns {Promise<{diagnostics: Diagnostic[], shader: Shader | null}>}
 */
export async function compile(fields) {
  return (await ask("POST", "compile", fields)).json();
}

/** @param {Fields} fields */
export async function save(fields) {
  await (await ask("POST", "save", fields)).json();
}

/**
 * @param {number} version
 * @param {string} input
 */
export async function picture(version, input) {
  return (await ask("GET", "picture", { version: String(version), input })).blob();
}

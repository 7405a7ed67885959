import { nextState, Refusal, save } from "./server.js";

/** @import { Diagnostic, Diagram, Knob, State, Version } from "./types.js" */

/**
 * `graph`: a new version was read. `values`: a control was moved. `reverted`: all went back to the file's.
 * @typedef {"graph" | "diagram" | "problems" | "values" | "reverted" | "time" | "selection"} Change
 */

const RETRY_MILLISECONDS = 1500;

/**
 * @param {number[]} one
 * @param {number[]} other
 */
function same(one, other) {
  const equal = (/** @type {number} */ a, /** @type {number} */ b) =>
    a === b || (!Number.isInteger(a) && Math.fround(a) === Math.fround(b));
  return one.length === other.length && one.every((number, i) => equal(number, other[i]));
}

/** What the server last said, and what the user has done to it. */
export class Session {
  /** @type {State | null} */
  state = null;
  /** @type {Version | null} */
  graph = null;
  /** @type {Diagram | null} */
  diagram = null;
  /** Why the server cannot be followed; empty while it can. */
  lost = "";
  /** @type {string | null} the instance that is shown in place of the graph's outputs */
  instance = null;
  /** @type {string | null} */
  output = null;
  time = 0;

  /** @type {Map<string, {knob: Knob, value: number[]}>} */
  #edits = new Map();
  /** @type {Map<string, Diagnostic[]>} */
  #reports = new Map();
  #events = new EventTarget();
  #diagramVersion = 0;

  /**
   * @param {Change[]} changes
   * @param {() => void} listener
   */
  on(changes, listener) {
    changes.forEach((change) => this.#events.addEventListener(change, listener));
  }

  /** Takes each new state, for as long as the page is open. */
  async follow() {
    // A browser has six connections to a server, so tabs that nobody sees must not each hold one.
    let poll = new AbortController();
    document.addEventListener("visibilitychange", () => poll.abort());
    for (;;) {
      poll = new AbortController();
      try {
        if (document.hidden && this.state !== null) {
          await new Promise((resolve) => poll.signal.addEventListener("abort", resolve));
        } else {
          this.#take(await nextState(this.lost ? -1 : (this.state?.revision ?? 0), poll.signal));
        }
      } catch (error) {
        if (!poll.signal.aborted) {
          this.lost = error instanceof Refusal ? error.message : "the preview has stopped; start it again";
          this.#tell("problems");
          await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
        }
      }
    }
  }

  get isEdited() {
    return this.#edits.size > 0;
  }

  /** The compiler's diagnostics and the page's own, errors first. */
  get problems() {
    const all = [...(this.state?.diagnostics ?? []), ...[...this.#reports.values()].flat()];
    if (this.lost) {
      all.unshift({ severity: "error", text: this.lost });
    }
    return all.toSorted((a, b) => a.severity.localeCompare(b.severity));
  }

  /**
   * Replaces what one part of the page has to complain of.
   * @param {string} source
   * @param {Diagnostic[]} diagnostics
   */
  report(source, diagnostics) {
    if (diagnostics.length > 0 || this.#reports.get(source)?.length) {
      this.#reports.set(source, diagnostics);
      this.#tell("problems");
    }
  }

  /** @param {Knob} knob */
  value(knob) {
    return this.#edits.get(knob.id)?.value ?? knob.value;
  }

  /**
   * @param {Knob} knob
   * @param {number[]} value
   */
  set(knob, value) {
    if (same(value, knob.value)) {
      this.#edits.delete(knob.id);
    } else {
      this.#edits.set(knob.id, { knob, value });
    }
    this.#tell("values");
  }

  revert() {
    this.#edits.clear();
    this.report("save", []);
    this.#tell("reverted", "values");
  }

  async save() {
    try {
      await save(this.fields(true));
      this.report("save", []);
    } catch (error) {
      const reason = error instanceof Refusal ? error.message : "the preview has stopped";
      this.report("save", [{ severity: "error", text: `nothing was saved: ${reason}` }]);
    }
  }

  /**
   * The version and the changed values, as a request names them.
   * @param {boolean} withParameters false leaves out what a shader takes as uniforms
   */
  fields(withParameters) {
    /** @type {Record<string, string>} */
    const fields = { version: String(this.graph?.version) };
    for (const { knob, value } of this.#edits.values()) {
      if (knob.instance !== null || (withParameters && this.graph?.savable)) {
        fields[`value.${knob.id}`] = value.join(",");
      }
    }
    return fields;
  }

  /** @param {number} seconds */
  setTime(seconds) {
    this.time = seconds;
    this.#tell("time");
  }

  /**
   * @param {string | null} instance
   * @param {string | null} output
   */
  select(instance, output) {
    this.instance = instance;
    this.output = output;
    this.#tell("selection");
  }

  /** @param {State} state */
  #take(state) {
    this.state = state;
    this.lost = "";
    if (state.graph !== null && state.graph.version !== this.graph?.version) {
      this.graph = state.graph;
      this.#carryEdits(state.graph);
      this.#tell("graph");
    }
    if (state.graph !== null && state.diagram !== null && this.#diagramVersion !== state.graph.version) {
      this.#diagramVersion = state.graph.version;
      this.diagram = state.diagram;
      if (this.instance !== null && !state.diagram.cards.some((card) => card.pictured && card.name === this.instance)) {
        this.select(null, null);
      }
      this.#tell("diagram");
    }
    this.#tell("problems");
  }

  /**
   * An unsaved value outlives a reload unless the file's own value has changed, which then wins.
   * @param {Version} graph
   */
  #carryEdits(graph) {
    const earlier = this.#edits;
    this.#edits = new Map();
    for (const knob of graph.knobs) {
      const edit = earlier.get(knob.id);
      if (edit !== undefined && edit.knob.type === knob.type && same(edit.knob.value, knob.value)) {
        this.#edits.set(knob.id, { knob, value: edit.value });
      }
    }
  }

  /** @param {Change[]} changes */
  #tell(...changes) {
    changes.forEach((change) => this.#events.dispatchEvent(new Event(change)));
  }
}

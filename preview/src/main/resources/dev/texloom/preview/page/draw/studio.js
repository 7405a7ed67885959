import { compile } from "../model/server.js";
import { Gpu } from "./gpu.js";
import { Inputs } from "./inputs.js";

/** @import { Session } from "../model/session.js" */
/** @import { Manifest, Shader, Version } from "../model/types.js" */
/** @import { Uniform } from "./program.js" */

/** @typedef {{instance: string | null, level?: "O0" | "O2", size: number}} Subject */
/** @typedef {{graph: Version, time: number, values: number[][]}} Moment the session as it was when asked */
/** @typedef {{name: string, type: string, picture: ImageData}} Output */
/** @typedef {{shader: Shader, manifest: Manifest}} Part a shader with no more outputs than the GPU takes */

/**
 * @typedef {object} Drawing
 * @property {Output[]} outputs
 * @property {boolean} moves whether it reads the time
 * @property {number} milliseconds how long the pixels took
 * @property {boolean} fresh whether the shader was new, so that the time includes the driver's compiler
 * @property {string} shaders their text
 * @property {string} settings all else that the pixels depend on
 */

const FLOAT = /** @type {const} */ ({ scalar: "float", size: 1, matrix: "" });

/** A shader that may hang the browser, which is drawn only once the user insists. */
export class TooHeavy extends Error {
  /** @param {Shader} shader */
  constructor(shader) {
    super("the shader is so large that drawing it may hang the browser");
    this.shader = shader;
  }
}

/** Draws the graph or one of its instances with the session's values. */
export class Studio {
  #session;
  /** @type {Gpu | null} */
  #device = null;
  #inputs = new Inputs();
  /** @type {Map<string, Part[]>} */
  #compiled = new Map();
  #compiledFrom = "";
  /** @type {Set<string>} */
  #insisted = new Set();
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  /** The GPU, or another if the browser has taken it away. */
  get gpu() {
    if (this.#device === null || this.#device.isLost) {
      this.#device = new Gpu();
    }
    return this.#device;
  }

  /** @param {Shader} shader */
  insistOn(shader) {
    this.#insisted.add(shader.text);
  }

  /**
   * @param {Subject} subject
   * @param {Drawing | null} earlier is given back if the pixels would be the same
   * @returns {Promise<Drawing>}
   */
  async draw(subject, earlier) {
    const graph = this.#session.graph;
    if (graph === null) {
      throw new Error("the file has errors");
    }
    const parameters = graph.knobs.filter(({ instance }) => instance === null);
    const moment = { graph, time: this.#session.time, values: parameters.map((knob) => this.#session.value(knob)) };
    const parts = await this.#parts(subject);
    const heavy = parts.find(({ shader }) => shader.heavy && !this.#insisted.has(shader.text));
    if (heavy !== undefined) {
      throw new TooHeavy(heavy.shader);
    }
    const turn = this.#queue.then(() => this.#paint(moment, parts, subject.size, earlier));
    this.#queue = turn.catch(() => null);
    return turn;
  }

  /**
   * Parameters are uniforms, so the server is asked again only for a new version or a changed argument.
   * @param {Subject} subject
   */
  async #parts({ instance, level = "O2" }) {
    const source = this.#session.fields(false);
    if (JSON.stringify(source) !== this.#compiledFrom) {
      this.#compiledFrom = JSON.stringify(source);
      this.#compiled = new Map();
    }
    const compiled = this.#compiled;
    const key = `${level} ${instance ?? ""}`;
    const fields = { ...source, target: "glsl-es", level, ...(instance === null ? {} : { instance }) };
    const parts = compiled.get(key) ?? (await split(fields, this.gpu.maxOutputs));
    compiled.set(key, parts);
    return parts;
  }

  /**
   * @param {Moment} moment
   * @param {Part[]} parts
   * @param {number} size
   * @param {Drawing | null} earlier
   */
  async #paint(moment, parts, size, earlier) {
    const gpu = this.gpu;
    const inputs = await this.#inputs.load(moment.graph);
    const images = inputs.map(({ image }) => image);
    this.#session.report(
      "inputs",
      inputs.flatMap(({ problems }) => problems),
    );
    gpu.keepOnly(images);

    const programs = await Promise.all(parts.map(({ shader }) => gpu.program(shader.text)));
    const uniforms = uniformsOf(moment, parts[0].manifest, size).filter(({ name }) =>
      programs.some((program) => program.reads(name)),
    );
    const shaders = parts.map(({ shader }) => shader.text).join("");
    const settings = JSON.stringify([
      size,
      uniforms,
      inputs.map(({ key }) => key),
      parts.map(({ manifest }) => manifest.outputs),
    ]);
    if (earlier?.shaders === shaders && earlier.settings === settings) {
      return earlier;
    }

    const began = performance.now();
    /** @type {Output[]} */
    const outputs = [];
    for (const [i, { manifest }] of parts.entries()) {
      const pictures = await gpu.draw(programs[i], uniforms, images, manifest.outputs.length, size);
      outputs.push(
        ...manifest.outputs.map(({ name, portType }, k) => ({ name, type: portType, picture: pictures[k] })),
      );
    }
    return {
      outputs,
      moves: uniforms.some(({ name }) => name === "time"),
      milliseconds: performance.now() - began,
      fresh: earlier?.shaders !== shaders,
      shaders,
      settings,
    };
  }
}

/**
 * @param {Moment} moment
 * @param {Manifest} manifest
 * @param {number} size
 * @returns {Uniform[]}
 */
function uniformsOf({ graph, time, values }, manifest, size) {
  const parameters = manifest.parameters.flatMap(({ binding }, i) => {
    const value = values[i];
    return graph.knobs[i].leaves.map((leaf) => ({
      name: binding.uniform + leaf.path,
      leaf,
      numbers: value.slice(leaf.offset, leaf.offset + leaf.size),
    }));
  });
  return [
    { name: "resolution", leaf: { ...FLOAT, size: 2 }, numbers: [size, size] },
    { name: "time", leaf: FLOAT, numbers: [time] },
    ...parameters,
    ...manifest.inputs.map(({ binding }, unit) => ({
      name: binding.uniform,
      leaf: { ...FLOAT, scalar: /** @type {const} */ ("int") },
      numbers: [unit],
    })),
  ];
}

/**
 * @param {Record<string, string>} fields
 * @returns {Promise<Part>}
 */
async function part(fields) {
  const { shader, diagnostics } = await compile(fields);
  if (shader === null) {
    throw new Error(diagnostics.map(({ text }) => text).join(""));
  }
  return { shader, manifest: JSON.parse(shader.manifest) };
}

/**
 * @param {Record<string, string>} fields
 * @param {number} maxOutputs
 */
async function split(fields, maxOutputs) {
  const whole = await part(fields);
  const names = whole.manifest.outputs.map(({ name }) => name);
  if (names.length <= maxOutputs) {
    return [whole];
  }
  const batches = Array.from({ length: Math.ceil(names.length / maxOutputs) }, (_, i) =>
    names.slice(i * maxOutputs, (i + 1) * maxOutputs),
  );
  return Promise.all(batches.map((batch) => part({ ...fields, outputs: batch.join(",") })));
}

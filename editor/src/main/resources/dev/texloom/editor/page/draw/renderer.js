import { ask } from "../model/server.js";
import { Gpu } from "./gpu.js";
import { AS_STORED, Inputs } from "./inputs.js";
import { PlanCache } from "./plan-cache.js";
import { keyOf, PlanExecutor } from "./plan-executor.js";

/** @import { Session } from "../model/session.js" */
/** @import { Manifest, Outline, Plan } from "../model/types.js" */
/** @import { Loaded } from "./inputs.js" */
/** @import { Part } from "./plan-cache.js" */
/** @import { Setting } from "./plan-executor.js" */

/**
 * @typedef {object} Subject
 * @property {Outline} source
 * @property {string | null} card null for the file's outputs
 * @property {number} size
 * @property {"O0" | "O2"} [level]
 * @property {boolean} [baked] whether its parameters or the time are moving, so that the rest is worth storing
 * @property {(milliseconds: number) => boolean} [isWanted] a long drawing is abandoned once this says no
 */

/** @typedef {{name: string, type: string, picture: ImageData}} Output */

/**
 * @typedef {object} Drawing
 * @property {Output[]} outputs
 * @property {boolean} moves whether it reads the time
 * @property {number} milliseconds how long the pixels took
 * @property {Plan} plan
 * @property {boolean} fresh whether the plan was new, so that the time includes the driver's compiler and every pass
 * @property {string} code what tells the shaders from all others
 * @property {string} settings all else that the pixels depend on
 */

/** A shader that may hang the browser, which is drawn only once the user insists. */
export class TooHeavy extends Error {
  /** @param {Plan} plan */
  constructor(plan) {
    super("the shader is so large that drawing it may hang the browser");
    this.plan = plan;
  }
}

/**
 * What tells a subject's shaders from all others; null if it cannot be drawn.
 * @param {Outline} source
 * @param {string | null} card
 */
export function fingerprintOf(source, card) {
  return card === null
    ? source.fingerprint
    : (source.diagram?.cards.find(({ id }) => id === card)?.fingerprint ?? null);
}

/** Draws a file or one of its cards. Drawings take turns on one GPU. */
export class GraphRenderer {
  #session;
  /** @type {Gpu | null} */
  #device = null;
  #inputs = new Inputs();
  #plans = new PlanCache(() => this.gpu.maxOutputs);
  /** @type {Map<string, {drawing: Drawing, image: ImageBitmap}>} by the name of the input */
  #fed = new Map();
  /** @type {WeakSet<Plan>} */
  #insisted = new WeakSet();
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  /** Resolves when pictures may be drawn. In software they take the canvas's processors, so they wait for a pause. */
  async turn() {
    if (this.gpu.isSoftware) {
      await this.#session.paused();
    }
  }

  /** The GPU, or another if the browser has taken it away. */
  get gpu() {
    if (this.#device === null || this.#device.isLost) {
      this.#device = new Gpu();
    }
    return this.#device;
  }

  /** @param {Plan} plan */
  insistOn(plan) {
    this.#insisted.add(plan);
  }

  /**
   * @param {Subject} subject
   * @param {Drawing | null} earlier is given back if the pixels would be the same
   * @returns {Promise<Drawing>}
   */
  async draw(subject, earlier) {
    const { source, card, size, level = "O2", baked } = subject;
    const fingerprint = fingerprintOf(source, card);
    if (fingerprint === null) {
      throw new Error("it has errors");
    }
    const code = `${source.path} ${fingerprint} ${level}`;
    const time = this.#session.time;
    const request = { path: source.path, card, fingerprint, size, level };
    const [parts, inputs] = await Promise.all([
      baked ? this.#plans.baked(source, request) : this.#plans.plain(source, request),
      this.#pictures(subject),
    ]);
    const heavy = parts.find(({ plan }) => plan.heavy && !this.#insisted.has(plan));
    if (heavy !== undefined) {
      throw new TooHeavy(heavy.plan);
    }
    const settings = this.#settings(subject, parts[0].manifest, inputs, time);
    const turn = this.#queue.then(() => this.#paint(subject, code, parts, settings, earlier));
    this.#queue = turn.catch(() => null);
    return turn;
  }

  /**
   * The inputs' pictures. Those of the node in front may be cards of a graph.
   * @param {Subject} subject
   * @returns {Promise<Loaded[]>}
   */
  async #pictures({ source, size }) {
    const { view, feeds, lastGraph } = this.#session;
    const loaded = await this.#inputs.load(source);
    if (source.path !== view?.path) {
      return loaded;
    }
    this.#session.report(
      "inputs",
      loaded.flatMap(({ problems }) => problems),
    );
    if (lastGraph === null || !loaded.some(({ name }) => feeds.get(name))) {
      return loaded;
    }
    const graph = await ask("outline", { path: lastGraph.path });
    return Promise.all(
      loaded.map(async (input) => {
        const card = feeds.get(input.name);
        if (!card || fingerprintOf(graph, card) === null) {
          return input;
        }
        const last = this.#fed.get(input.name);
        const drawing = await this.draw({ source: graph, card, size }, last?.drawing ?? null);
        const image =
          drawing === last?.drawing ? last.image : await createImageBitmap(drawing.outputs[0].picture, AS_STORED);
        this.#fed.set(input.name, { drawing, image });
        return { ...input, key: drawing.code + drawing.settings, image };
      }),
    );
  }

  /**
   * @param {Subject} subject
   * @param {Manifest} manifest
   * @param {Loaded[]} inputs
   * @param {number} time
   * @returns {Setting[]}
   */
  #settings({ source, size }, manifest, inputs, time) {
    // A node's port whose name a shader cannot have gets an underscore after it.
    const isCalled = (/** @type {string} */ name) => (/** @type {{name: string}} */ port) =>
      [port.name, `${port.name}_`].includes(name);
    const parameters = source.controls.filter(({ instance }) => instance === null);
    const values = manifest.parameters.flatMap(({ name, binding }) => {
      const control = parameters.find((port) => port.name === name) ?? parameters.find(isCalled(name));
      if (control === undefined) {
        return [];
      }
      const value = source.path === this.#session.view?.path ? this.#session.value(control) : control.value;
      const uniforms = control.leaves.map(({ path, offset, size: length }) => ({
        name: binding.uniform + path,
        numbers: value.slice(offset, offset + length),
      }));
      return [{ name, key: String(value), uniforms }];
    });
    const pictures = manifest.inputs.flatMap(({ name, binding, wrap = "repeat", filter = "linear" }) => {
      const input = inputs.find((port) => port.name === name) ?? inputs.find(isCalled(name));
      return input
        ? [
            {
              name,
              key: `${input.key} ${wrap} ${filter}`,
              uniforms: [],
              input: { sampler: binding.uniform, picture: { image: input.image, wrap, filter } },
            },
          ]
        : [];
    });
    const provided = Object.entries({ resolution: [size, size], time: [time] });
    return [
      ...provided.map(([name, numbers]) => ({ name, key: String(numbers), uniforms: [{ name, numbers }] })),
      ...values,
      ...pictures,
    ];
  }

  /**
   * @param {Subject} subject
   * @param {string} code
   * @param {Part[]} parts
   * @param {Setting[]} all
   * @param {Drawing | null} earlier
   * @returns {Promise<Drawing>}
   */
  async #paint({ size, isWanted = () => true }, code, parts, all, earlier) {
    const [{ plan }] = parts;
    const read = parts.flatMap((part) => part.plan.passes.at(-1)?.dependsOn ?? []);
    const settings = `${size} ${keyOf(all, read)} ${plan.fixed.map(({ value }) => value).join(" ")}`;
    if (earlier?.code === code && earlier.settings === settings) {
      return earlier;
    }
    /** @type {Output[]} */
    const outputs = [];
    let milliseconds = 0;
    for (const part of parts) {
      const drawn = await new PlanExecutor(this.gpu, part.plan, all, () => this.turn()).draw(isWanted);
      milliseconds += drawn.milliseconds;
      outputs.push(
        ...part.manifest.outputs.map(({ name, portType }, i) => ({ name, type: portType, picture: drawn.pictures[i] })),
      );
    }
    return { outputs, moves: read.includes("time"), milliseconds, plan, fresh: earlier?.plan !== plan, code, settings };
  }
}

/** @import { BufferShape, Pass, Plan } from "../model/types.js" */
/** @import { Gpu, Picture, Target } from "./gpu.js" */
/** @import { Program, Uniform } from "./program.js" */

/**
 * What the host gives a shader under one name: a parameter, an input, `time` or `resolution`.
 * @typedef {object} Setting
 * @property {string} name
 * @property {string} key changes when the value does
 * @property {Uniform[]} uniforms
 * @property {{sampler: string, picture: Picture}} [input]
 */

/** After this much work, in additions, the page waits for the GPU and asks whether to go on. */
const WORK_BETWEEN_CHECKS = 3e8;

/** A drawing was given up, since its picture was no longer wanted. */
export class Abandoned extends Error {}

/** One drawing of a plan. It draws only the passes whose results are needed and are not in the GPU's cache. */
export class PlanExecutor {
  #gpu;
  #plan;
  #settings;
  #last;
  #turn;
  /** @type {Map<string, BufferShape>} */
  #shapes;
  /** @type {Map<string, {target: Target, key: string, own: boolean}>} what each buffer holds; the cache's is not `own` */
  #bound = new Map();
  /** @type {Map<Pass, Program>} the passes to draw */
  #programs = new Map();

  /**
   * @param {Gpu} gpu
   * @param {Plan} plan
   * @param {Setting[]} settings
   * @param {() => Promise<void>} turn is awaited between two pieces of work, so that gestures can go first
   */
  constructor(gpu, plan, settings, turn) {
    this.#turn = turn;
    this.#gpu = gpu;
    this.#plan = plan;
    this.#settings = settings;
    this.#last = plan.passes[plan.passes.length - 1];
    this.#shapes = new Map(plan.buffers.map(({ name, shape }) => [name, shape]));
  }

  /**
   * @param {(milliseconds: number) => boolean} isWanted is asked now and then, with the time spent on pixels so far
   * @returns {Promise<{pictures: ImageData[], milliseconds: number}>} a picture for each output
   */
  async draw(isWanted) {
    for (const pass of this.#neededPasses()) {
      await this.#turn();
      if (!isWanted(0)) {
        throw new Abandoned();
      }
      this.#programs.set(pass, await this.#gpu.program(this.#plan.shaders[pass.shader]));
    }
    let began = performance.now();
    const mayGoOn = async () => {
      const spent = performance.now() - began;
      await this.#turn();
      began = performance.now() - spent;
      return isWanted(spent);
    };
    const outputs = this.#last.writes.map((name) => this.#gpu.allocate({ ...this.#shape(name), format: "rgba8" }));
    try {
      await this.#fillBuffers(mayGoOn);
      this.#drawPass(this.#last, outputs);
      return { pictures: await this.#gpu.read(outputs), milliseconds: performance.now() - began };
    } finally {
      outputs.forEach((target) => this.#gpu.free(target));
      [...this.#bound.keys()].forEach((name) => this.#release(name));
      this.#gpu.endDrawing();
    }
  }

  /** Liveness, from the outputs backwards. A result that is cached needs nothing before it. */
  #neededPasses() {
    const live = new Set(this.#last.writes);
    return this.#plan.passes.toReversed().filter((pass) => {
      const isMissing = (/** @type {string} */ name, /** @type {number} */ i) =>
        live.has(name) && (pass === this.#last || !this.#gpu.buffers.has(this.#key(pass, i)));
      const needed = pass.writes.some(isMissing);
      pass.writes.forEach((name) => live.delete(name));
      if (needed) {
        Object.values(pass.reads).forEach((name) => live.add(name));
      }
      return needed;
    });
  }

  /** @param {() => Promise<boolean>} mayGoOn */
  async #fillBuffers(mayGoOn) {
    const { passes } = this.#plan;
    let work = 0;
    for (let i = 0; i < passes.length - 1; i++) {
      const pass = passes[i];
      if (!this.#programs.has(pass)) {
        this.#bindCached(pass);
        continue;
      }
      const targets = pass.writes.map((name, k) => this.#bindOwn(name, this.#key(pass, k)));
      this.#drawPass(pass, targets);
      i += await this.#convergedPasses(i);
      work += pass.cost * targets[0].width * targets[0].height;
      if (work > WORK_BETWEEN_CHECKS) {
        work = 0;
        await this.#gpu.finish();
        if (!(await mayGoOn())) {
          throw new Abandoned();
        }
      }
    }
  }

  /**
   * How many of the passes after one can be skipped, because its step of an iteration changed nothing.
   * @param {number} index
   */
  async #convergedPasses(index) {
    const { ifEqual, writes } = this.#plan.passes[index];
    const [step, previous] = [writes[0], ifEqual?.buffer ?? ""].map((name) => this.#bound.get(name));
    if (!ifEqual || !step || !previous || (await this.#gpu.differ(step.target, previous.target))) {
      return 0;
    }
    // The two buffers already hold what the skipped steps would write.
    for (const pass of this.#plan.passes.slice(index + 1, index + 1 + ifEqual.skip)) {
      const held = this.#bound.get(pass.writes[0]);
      if (held === step || held === previous) {
        held.key = this.#key(pass, 0);
      }
    }
    return ifEqual.skip;
  }

  /**
   * @param {Pass} pass
   * @param {Target[]} targets
   */
  #drawPass(pass, targets) {
    const program = /** @type {Program} */ (this.#programs.get(pass));
    const buffers = Object.entries(pass.reads).map(([sampler, name]) => ({
      sampler,
      source: /** @type {Target} */ (this.#bound.get(name)?.target),
    }));
    const sources = [
      ...this.#settings.flatMap(({ input }) => (input ? [{ sampler: input.sampler, source: input.picture }] : [])),
      ...buffers,
    ].filter(({ sampler }) => program.reads(sampler));
    program.use([
      ...this.#settings.flatMap(({ uniforms }) => uniforms),
      ...Object.entries(pass.uniforms).map(([name, numbers]) => ({ name, numbers })),
      ...sources.map(({ sampler }, unit) => ({ name: sampler, numbers: [unit] })),
    ]);
    this.#gpu.draw(
      sources.map(({ source }) => source),
      targets,
      pass.cost,
    );
  }

  /**
   * What stands for the content of one of the buffers that a pass writes.
   * @param {Pass} pass
   * @param {number} location
   */
  #key(pass, location) {
    return pass.results[location] + keyOf(this.#settings, pass.dependsOn);
  }

  /** @param {Pass} pass */
  #bindCached(pass) {
    pass.writes.forEach((name, location) => {
      this.#release(name);
      const key = this.#key(pass, location);
      const target = this.#gpu.buffers.get(key);
      if (target !== undefined) {
        this.#bound.set(name, { target, key, own: false });
      }
    });
  }

  /**
   * A texture to write to. The steps of an iteration write the same two in turn.
   * @param {string} name
   * @param {string} key
   */
  #bindOwn(name, key) {
    const held = this.#bound.get(name);
    const target = held?.own ? held.target : this.#gpu.allocate(this.#shape(name));
    this.#bound.set(name, { target, key, own: true });
    return target;
  }

  /** @param {string} name */
  #release(name) {
    const held = this.#bound.get(name);
    this.#bound.delete(name);
    if (held?.own) {
      this.#gpu.buffers.put(held.key, held.target);
    }
  }

  /** @param {string} name */
  #shape(name) {
    return /** @type {BufferShape} */ (this.#shapes.get(name));
  }
}

/**
 * What stands for the values of some settings.
 * @param {Setting[]} settings
 * @param {string[]} names
 */
export function keyOf(settings, names) {
  return JSON.stringify(settings.filter(({ name }) => names.includes(name)).map(({ name, key }) => [name, key]));
}

import { BufferCache } from "./buffer-cache.js";
import { pause, Program, untilIdle } from "./program.js";

/** @import { BufferShape } from "../model/types.js" */
/** @typedef {{image: ImageBitmap, wrap: string, filter: string}} Picture an input's, bottom row first */
/** @typedef {{texture: WebGLTexture, width: number, height: number, bytes: number}} Target */

/** Enough for a thumbnail of each card that can be seen at once. */
const KEPT_PROGRAMS = 192;
const KEPT_PICTURES = 32;

/** A driver resets a GPU that is busy with one draw for long, so a picture is drawn in strips of this many additions. */
const STRIP_WORK = 1e9;

const DIFFERS = await (await fetch(new URL("differs.glsl", import.meta.url))).text();

const GL = WebGL2RenderingContext;
/** @type {Record<string, number>} */
const WRAPS = { repeat: GL.REPEAT, clamp: GL.CLAMP_TO_EDGE, mirror: GL.MIRRORED_REPEAT };

/**
 * Puts a value into a cache, from which the entry that was least recently put goes when it is full.
 * @template Key, Value
 * @param {Map<Key, Value>} cache
 * @param {Key} key
 * @param {Value} value
 * @param {number} most
 * @param {(evicted: Value) => void} dispose
 */
export function keep(cache, key, value, most, dispose = () => {}) {
  cache.delete(key);
  cache.set(key, value);
  if (cache.size > most) {
    const [[oldest, unused]] = cache;
    dispose(unused);
    cache.delete(oldest);
  }
  return value;
}

/** A WebGL context of its own that draws shaders into textures. Its caller does one thing at a time. */
export class Gpu {
  buffers = new BufferCache(this);
  #failed = false;
  #gl;
  #framebuffer;
  /** @type {Map<string, Program>} */
  #programs = new Map();
  /** @type {Map<ImageBitmap, WebGLTexture>} */
  #textures = new Map();

  constructor() {
    const gl = document.createElement("canvas").getContext("webgl2", { antialias: false, depth: false });
    if (gl === null) {
      throw new Error("this browser has no WebGL 2, or has turned it off");
    }
    gl.disable(gl.DITHER);
    gl.enable(gl.SCISSOR_TEST);
    this.#gl = gl;
    this.#framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    /** @type {number} */
    this.maxOutputs = gl.getParameter(gl.MAX_DRAW_BUFFERS);
    if (gl.getExtension("EXT_color_buffer_float") === null) {
      throw new Error("this browser's WebGL cannot draw into buffers of floats");
    }
    this.filtersFloats = gl.getExtension("OES_texture_float_linear") !== null;
    const info = gl.getExtension("WEBGL_debug_renderer_info");
    const name = gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    this.isSoftware = /swiftshader|llvmpipe|software|basic render/i.test(name);
  }

  get isLost() {
    return this.#gl.isContextLost();
  }

  /** @param {string} text */
  async program(text) {
    const program = this.#programs.get(text) ?? (await Program.link(this.#gl, text));
    return keep(this.#programs, text, program, KEPT_PROGRAMS, (unused) => unused.dispose());
  }

  /**
   * @param {BufferShape} shape
   * @returns {Target}
   */
  allocate({ size: [width, height], format, filter, wrap }) {
    const gl = this.#gl;
    // Where 32-bit floats cannot be filtered, 16-bit ones can.
    const stored = filter === "linear" && !this.filtersFloats ? format.replace("32f", "16f") : format;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl[/** @type {"RGBA8"} */ (stored.toUpperCase())], width, height);
    this.#setSampling(wrap, filter, gl.LINEAR);
    const [, channels, bits] = /** @type {string[]} */ (stored.match(/([a-z]+)(\d+)/));
    return { texture, width, height, bytes: (width * height * channels.length * Number(bits)) / 8 };
  }

  /** @param {Target} target */
  free(target) {
    this.#gl.deleteTexture(target.texture);
  }

  /**
   * Covers some targets of one size with a program, whose uniforms have been set.
   * @param {(Target | Picture)[]} sources one for each texture unit
   * @param {Target[]} targets
   * @param {number} cost of a pixel, in additions
   */
  draw(sources, targets, cost) {
    const gl = this.#gl;
    sources.forEach((source, unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, "image" in source ? this.#upload(source) : source.texture);
    });
    this.#attach(targets);
    const [{ width, height }] = targets;
    gl.viewport(0, 0, width, height);
    const rows = Math.min(height, 2 * Math.ceil(STRIP_WORK / cost / width / 2));
    for (let y = 0; y < height; y += rows) {
      gl.scissor(0, y, width, rows);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      gl.flush();
    }
  }

  /** Waits for all that was drawn, without freezing the page. */
  async finish() {
    const gl = this.#gl;
    await untilIdle(gl);
    this.#failed ||= this.isLost || gl.getError() !== gl.NO_ERROR;
  }

  /** @param {Target[]} targets of eight bits a channel */
  async read(targets) {
    await this.finish();
    if (this.#failed) {
      throw new Error(`the browser could not draw the shader at ${targets[0].width} pixels a side`);
    }
    return targets.map((target) => this.#pixels(target));
  }

  /** Makes room in the cache. After a fault, such as a lack of memory, nothing in it can be trusted. */
  endDrawing() {
    if (this.#failed) {
      this.buffers.clear();
    }
    this.#failed = false;
    this.buffers.trim();
  }

  /**
   * Whether two buffers of one size differ in any texel.
   * @param {Target} one
   * @param {Target} other
   */
  async differ(one, other) {
    const gl = this.#gl;
    const program = await this.program(DIFFERS);
    const scratch = this.allocate({ size: [one.width, one.height], format: "r8", filter: "nearest", wrap: "clamp" });
    const query = gl.createQuery();
    program.use(["one", "other"].map((name, unit) => ({ name, numbers: [unit] })));
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    this.draw([one, other], [scratch], 1);
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
    gl.flush();
    while (gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE) === false) {
      await pause();
    }
    const differs = Boolean(gl.getQueryParameter(query, gl.QUERY_RESULT));
    gl.deleteQuery(query);
    this.free(scratch);
    return differs;
  }

  /** @param {Target[]} targets */
  #attach(targets) {
    const gl = this.#gl;
    for (let i = 0; i < this.maxOutputs; i++) {
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + i, gl.TEXTURE_2D, targets[i]?.texture ?? null, 0);
    }
    gl.drawBuffers(targets.map((_, i) => gl.COLOR_ATTACHMENT0 + i));
  }

  /** @param {Picture} picture */
  #upload({ image, wrap, filter }) {
    const gl = this.#gl;
    const known = this.#textures.get(image);
    const texture = keep(this.#textures, image, known ?? gl.createTexture(), KEPT_PICTURES, (old) =>
      gl.deleteTexture(old),
    );
    gl.bindTexture(gl.TEXTURE_2D, texture);
    if (known === undefined) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, image);
      gl.generateMipmap(gl.TEXTURE_2D);
    }
    this.#setSampling(wrap, filter, gl.LINEAR_MIPMAP_LINEAR);
    return texture;
  }

  /**
   * @param {string} wrap
   * @param {string} filter
   * @param {number} minification what a linear filter is for a texture that is drawn small
   */
  #setSampling(wrap, filter, minification) {
    const gl = this.#gl;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, WRAPS[wrap]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, WRAPS[wrap]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter === "linear" ? gl.LINEAR : gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter === "linear" ? minification : gl.NEAREST);
  }

  /** @param {Target} target */
  #pixels(target) {
    const gl = this.#gl;
    const { width, height } = target;
    const row = width * 4;
    const upward = new Uint8Array(row * height);
    this.#attach([target]);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, upward);
    const picture = new ImageData(width, height);
    for (let y = 0; y < height; y++) {
      picture.data.set(upward.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
    }
    return picture;
  }
}

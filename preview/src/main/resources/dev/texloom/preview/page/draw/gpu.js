import { pause, Program } from "./program.js";

/** @import { Uniform } from "./program.js" */

/** Enough for a thumbnail of each card that can be seen at once. */
const KEPT_PROGRAMS = 128;

/** A driver resets a GPU that is busy with one draw for long, so a large picture is drawn in strips. */
const STRIP_PIXELS = 512 * 512;

/** A WebGL context of its own that draws shaders to pictures. Its caller does one thing at a time. */
export class Gpu {
  #gl;
  /** @type {Map<string, Program>} the least recently used comes first */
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
    /** @type {number} */
    this.maxOutputs = gl.getParameter(gl.MAX_DRAW_BUFFERS);
  }

  get isLost() {
    return this.#gl.isContextLost();
  }

  get isSoftware() {
    const info = this.#gl.getExtension("WEBGL_debug_renderer_info");
    const name = this.#gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? this.#gl.RENDERER);
    return /swiftshader|llvmpipe|software|basic render/i.test(name);
  }

  /** @param {string} text */
  async program(text) {
    const program = this.#programs.get(text) ?? (await Program.link(this.#gl, text));
    this.#programs.delete(text);
    this.#programs.set(text, program);
    if (this.#programs.size > KEPT_PROGRAMS) {
      const [[oldest, unused]] = this.#programs;
      unused.dispose();
      this.#programs.delete(oldest);
    }
    return program;
  }

  /**
   * @param {Program} program
   * @param {Uniform[]} uniforms
   * @param {ImageBitmap[]} images one for each texture unit, bottom row first
   * @param {number} outputs
   * @param {number} size
   */
  async draw(program, uniforms, images, outputs, size) {
    const gl = this.#gl;
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    const targets = Array.from({ length: outputs }, (_, i) => this.#attach(i, size));
    try {
      gl.drawBuffers(targets.map((_, i) => gl.COLOR_ATTACHMENT0 + i));
      gl.viewport(0, 0, size, size);
      program.use(uniforms);
      images.forEach((image, unit) => this.#bind(image, unit));
      const rows = Math.ceil(STRIP_PIXELS / size);
      for (let y = 0; y < size; y += rows) {
        gl.scissor(0, y, size, rows);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
        gl.flush();
      }
      await this.#finished();
      const pictures = targets.map((_, i) => this.#read(i, size));
      if (this.isLost || gl.getError() !== gl.NO_ERROR) {
        throw new Error(`the browser could not draw the shader at ${size} pixels a side`);
      }
      return pictures;
    } finally {
      targets.forEach((target) => gl.deleteRenderbuffer(target));
      gl.deleteFramebuffer(framebuffer);
    }
  }

  /** @param {ImageBitmap[]} images those whose textures are still needed */
  keepOnly(images) {
    for (const [image, texture] of this.#textures) {
      if (!images.includes(image)) {
        this.#gl.deleteTexture(texture);
        this.#textures.delete(image);
      }
    }
  }

  /**
   * @param {number} index
   * @param {number} size
   */
  #attach(index, size) {
    const gl = this.#gl;
    const target = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, target);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, size, size);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + index, gl.RENDERBUFFER, target);
    return target;
  }

  /**
   * Pictures repeat and are filtered linearly, as in `texloom render`.
   * @param {ImageBitmap} image
   * @param {number} unit
   */
  #bind(image, unit) {
    const gl = this.#gl;
    const known = this.#textures.get(image);
    const texture = known ?? gl.createTexture();
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    if (known === undefined) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, image);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
      this.#textures.set(image, texture);
    }
  }

  /** Reading pixels at once would freeze the page for as long as they take to draw. */
  async #finished() {
    const gl = this.#gl;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence !== null && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) {
      await pause();
    }
    gl.deleteSync(fence);
  }

  /**
   * @param {number} index
   * @param {number} size
   */
  #read(index, size) {
    const gl = this.#gl;
    const row = size * 4;
    const upward = new Uint8Array(row * size);
    gl.readBuffer(gl.COLOR_ATTACHMENT0 + index);
    gl.readPixels(0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, upward);
    const picture = new ImageData(size, size);
    for (let y = 0; y < size; y++) {
      picture.data.set(upward.subarray(y * row, (y + 1) * row), (size - 1 - y) * row);
    }
    return picture;
  }
}

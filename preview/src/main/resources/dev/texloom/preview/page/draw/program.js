/** @import { Leaf } from "../model/types.js" */

/** @typedef {{name: string, leaf: Omit<Leaf, "path" | "offset">, numbers: number[]}} Uniform */

const VERTEX_SHADER = await (await fetch(new URL("flat.vert", import.meta.url))).text();
const SURFACE_DATUM = /^((?:flat )?)in ((?:\w+ )*?)(\S+) v_(\w+)(\[\d+\])?;/gm;

/**
 * The vertex shader for a fragment shader. On a flat surface, all data but the position and the normal is zero.
 * @param {string} fragment
 */
function vertexShaderFor(fragment) {
  let declarations = "";
  let assignments = "";
  for (const [, flat, precision, type, name, length] of fragment.matchAll(SURFACE_DATUM)) {
    declarations += `${flat}out ${precision}${type} v_${name}${length ?? ""};\n`;
    const known = (name === "position" || name === "normal") && /^(float|vec)/.test(type);
    // WebGL zeroes an output that is never written.
    assignments += known && !length && !type.includes("[") ? `v_${name} = ${type}(${name});\n` : "";
  }
  return VERTEX_SHADER.replace("// declarations", declarations).replace("// assignments", assignments);
}

/** Lets the page handle its events before going on. */
export function pause() {
  return new Promise((resolve) => setTimeout(resolve, 1));
}

/** A fragment shader that the browser has compiled. */
export class Program {
  #gl;
  #program;
  /** @type {Map<string, WebGLUniformLocation | null>} */
  #locations = new Map();

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {WebGLProgram} program
   */
  constructor(gl, program) {
    this.#gl = gl;
    this.#program = program;
  }

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {string} fragment
   */
  static async link(gl, fragment) {
    const program = gl.createProgram();
    const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((stage) => {
      const shader = /** @type {WebGLShader} */ (gl.createShader(stage));
      gl.shaderSource(shader, stage === gl.VERTEX_SHADER ? vertexShaderFor(fragment) : fragment);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return shader;
    });
    gl.linkProgram(program);
    const parallel = gl.getExtension("KHR_parallel_shader_compile");
    while (parallel !== null && gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR) === false) {
      await pause();
    }
    const linked = gl.getProgramParameter(program, gl.LINK_STATUS);
    const log = linked
      ? ""
      : [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(program)].join("");
    shaders.forEach((shader) => gl.deleteShader(shader));
    if (!linked) {
      gl.deleteProgram(program);
      throw new Error(`the browser cannot compile the shader\n${log}`);
    }
    return new Program(gl, program);
  }

  /** @param {string} uniform */
  reads(uniform) {
    return this.#location(uniform) !== null;
  }

  /** @param {Uniform[]} uniforms */
  use(uniforms) {
    const gl = this.#gl;
    gl.useProgram(this.#program);
    for (const { name, leaf, numbers } of uniforms) {
      if (leaf.matrix) {
        const shape = /** @type {"2"} */ (leaf.matrix.replace(/(\d)x\1/, "$1"));
        gl[`uniformMatrix${shape}fv`](this.#location(name), false, numbers);
      } else {
        const kind = { float: "f", int: "i", bool: "i", uint: "ui" }[leaf.scalar];
        gl[/** @type {"uniform1fv"} */ (`uniform${leaf.size}${kind}v`)](this.#location(name), numbers);
      }
    }
  }

  dispose() {
    this.#gl.deleteProgram(this.#program);
  }

  /** @param {string} uniform */
  #location(uniform) {
    if (!this.#locations.has(uniform)) {
      this.#locations.set(uniform, this.#gl.getUniformLocation(this.#program, uniform));
    }
    return this.#locations.get(uniform) ?? null;
  }
}

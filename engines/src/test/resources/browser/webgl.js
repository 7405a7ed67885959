// Draws glsl-es, shadertoy and function in WebGL 2 with no library.

import { source } from "./job.js";

const HEAD = "#version 300 es\nprecision highp float;\nprecision highp int;\n";

const gl = /** @type {WebGL2RenderingContext} */ (document.createElement("canvas").getContext("webgl2"));
gl.getExtension("EXT_color_buffer_float");
gl.getExtension("OES_texture_float_linear");

/**
 * @param {string} vertex
 * @param {string} fragment
 */
function link(vertex, fragment) {
  const program = gl.createProgram();
  const logs = [vertex, fragment].map((text, stage) => {
    const shader = /** @type {WebGLShader} */ (gl.createShader(stage === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER));
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return gl.getShaderInfoLog(shader);
  });
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
    throw new Error([...logs, gl.getProgramInfoLog(program)].join("\n"));
  }
  return program;
}

/** @param {import("./job.js").Texture} description */
function texture({ width, height, channels, linear, repeats, values }) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, [gl.R32F, gl.RG32F][channels - 1] ?? gl.RGBA32F, width, height);
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
    gl.texParameteri(gl.TEXTURE_2D, filter, linear ? gl.LINEAR : gl.NEAREST);
  }
  for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) {
    gl.texParameteri(gl.TEXTURE_2D, wrap, repeats ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  }
  if (values.length > 0) {
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.FLOAT, new Float32Array(values));
  }
  return texture;
}

/** @param {WebGLTexture[]} textures */
function target(textures) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  textures.forEach((texture, i) =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + i, gl.TEXTURE_2D, texture, 0),
  );
  gl.drawBuffers(textures.map((_, i) => gl.COLOR_ATTACHMENT0 + i));
}

/**
 * @param {WebGLProgram} program
 * @param {import("./job.js").Setting} setting
 */
function set(program, { type, scalars, binding }) {
  const location = gl.getUniformLocation(program, binding.uniform);
  const shape = type.match(/^mat([\dx]+)/)?.[1];
  const letters = type.startsWith("u") ? "ui" : /^[ib]/.test(type) ? "i" : "f";
  if (binding.uniform === "iResolution") {
    gl.uniform3fv(location, [...scalars, 1]);
  } else if (shape) {
    Reflect.get(gl, `uniformMatrix${shape}fv`).call(gl, location, false, scalars);
  } else {
    Reflect.get(gl, `uniform${type.match(/vec(\d)/)?.[1] ?? 1}${letters}v`).call(gl, location, scalars);
  }
}

/** @param {import("./job.js").Job} job */
export async function draw(job) {
  const toy = job.host === "shadertoy";
  const frame = job.host.startsWith("webgl") ? "" : HEAD + (toy ? await source("shadertoy.frag") : "");
  const textures = job.list.textures.map(texture);
  /** @type {Map<string, WebGLProgram>} */
  const programs = new Map();
  for (const { text, settings, reads, writes } of job.list.passes) {
    const program = programs.get(text) ?? link(await source("flat-es.vert"), frame + text);
    programs.set(text, program);
    gl.useProgram(program);
    target(writes.slice(0, toy ? 1 : undefined).map((index) => textures[index]));
    reads.forEach((read, i) => {
      gl.activeTexture(gl.TEXTURE0 + i);
      gl.bindTexture(gl.TEXTURE_2D, textures[read.texture]);
      gl.uniform1i(gl.getUniformLocation(program, read.binding.uniform ?? `image${i}`), i);
    });
    settings.forEach((setting) => set(program, setting));
    const { width, height } = job.list.textures[writes[0]];
    gl.viewport(0, 0, width, height);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }
  const error = gl.getError();
  if (error !== gl.NO_ERROR) {
    throw new Error(`WebGL's error ${error}`);
  }
  return job.list.outputs.map((index) => {
    const values = new Float32Array(4 * job.width * job.height);
    target([textures[index]]);
    gl.readPixels(0, 0, job.width, job.height, gl.RGBA, gl.FLOAT, values);
    return values;
  });
}

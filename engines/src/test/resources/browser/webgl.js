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

/**
 * @param {{ width: number, height: number }} size
 * @param {Float32Array | null} values
 */
function texture({ width, height }, values) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, width, height, 0, gl.RGBA, gl.FLOAT, values);
  return texture;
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
  const frame = job.host === "webgl" ? "" : HEAD + (toy ? await source("shadertoy.frag") : "");
  const program = link(await source("flat-es.vert"), frame + job.text);
  gl.useProgram(program);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const attachments = job.manifest.outputs.slice(0, toy ? 1 : undefined).map((_, i) => gl.COLOR_ATTACHMENT0 + i);
  for (const attachment of attachments) {
    gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture(job, null), 0);
  }
  gl.bindTexture(gl.TEXTURE_2D, null);
  job.manifest.inputs.forEach(({ binding }, i) => {
    gl.activeTexture(gl.TEXTURE0 + i);
    texture(job.images[i], new Float32Array(job.images[i].values));
    gl.uniform1i(gl.getUniformLocation(program, binding.uniform ?? `image${i}`), i);
  });
  job.settings?.forEach((setting) => set(program, setting));
  gl.drawBuffers(attachments);
  gl.viewport(0, 0, job.width, job.height);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const error = gl.getError();
  if (error !== gl.NO_ERROR) {
    throw new Error(`WebGL's error ${error}`);
  }
  return attachments.map((attachment) => {
    const values = new Float32Array(4 * job.width * job.height);
    gl.readBuffer(attachment);
    gl.readPixels(0, 0, job.width, job.height, gl.RGBA, gl.FLOAT, values);
    return values;
  });
}

// Draws wgsl and wgsl-compute in WebGPU.

import { turnOver } from "./job.js";

/** @type {GPUTextureFormat[]} */
const FORMATS = ["r32float", "rg32float"];
const PIXEL_BYTES = 16;

/** TypeScript's library has the types of WebGPU, but not its tables of flags. */
const { GPUBufferUsage, GPUTextureUsage, GPUMapMode } = /** @type {any} */ (globalThis);

const adapter = /** @type {GPUAdapter} */ (await navigator.gpu.requestAdapter());
// The limits on compute shaders stay at their defaults. Eight targets of floats need more than theirs.
const device = await adapter.requestDevice({
  requiredFeatures: ["float32-filterable"],
  requiredLimits: { maxColorAttachmentBytesPerSample: 8 * PIXEL_BYTES },
});

/**
 * @param {import("./job.js").Texture} description
 * @param {number} layers
 */
function texture({ width, height, channels, linear, repeats, values }, layers) {
  const { RENDER_ATTACHMENT, STORAGE_BINDING, TEXTURE_BINDING, COPY_SRC, COPY_DST } = GPUTextureUsage;
  const usage = RENDER_ATTACHMENT | STORAGE_BINDING | TEXTURE_BINDING | COPY_SRC | COPY_DST;
  const texture = device.createTexture({
    size: [width, height, layers],
    format: FORMATS[channels - 1] ?? "rgba32float",
    usage,
  });
  if (values.length > 0) {
    device.queue.writeTexture({ texture }, turnOver(values, width), { bytesPerRow: PIXEL_BYTES * width }, [
      width,
      height,
    ]);
  }
  const filter = linear ? "linear" : "nearest";
  const wrap = repeats ? "repeat" : "clamp-to-edge";
  return {
    texture,
    sampler: device.createSampler({ magFilter: filter, minFilter: filter, addressModeU: wrap, addressModeV: wrap }),
  };
}

/** @typedef {ReturnType<typeof texture>} Sampled */

/**
 * @param {import("./job.js").Pass} pass
 * @param {Sampled[]} textures
 * @returns {GPUBindGroupEntry[]}
 */
function resources({ words, settings, reads }, textures) {
  const buffer = device.createBuffer({
    size: 4 * words.length,
    usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST,
  });
  device.queue.writeBuffer(buffer, 0, new Int32Array(words));
  return [
    { binding: settings[0].binding.binding, resource: { buffer } },
    ...reads.flatMap(({ texture, binding }) => [
      { binding: binding.binding, resource: textures[texture].texture.createView() },
      { binding: binding.samplerBinding, resource: textures[texture].sampler },
    ]),
  ];
}

/** @typedef {(job: import("./job.js").Job, textures: Sampled[], encoder: GPUCommandEncoder) => GPUTexelCopyTextureInfo[]} Encoding */

/** @type {Encoding} */
function render({ list, manifest }, textures, encoder) {
  for (const step of list.passes) {
    const module = device.createShaderModule({ code: step.text });
    const targets = step.writes.map((index) => textures[index].texture);
    const pipeline = device.createRenderPipeline({
      layout: "auto",
      vertex: { module, entryPoint: manifest.entryPoints.vertex },
      fragment: {
        module,
        entryPoint: manifest.entryPoints.fragment,
        targets: targets.map(({ format }) => ({ format })),
      },
    });
    const pass = encoder.beginRenderPass({
      colorAttachments: targets.map((target) => ({ view: target.createView(), loadOp: "clear", storeOp: "store" })),
    });
    pass.setPipeline(pipeline);
    pass.setBindGroup(
      0,
      device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries: resources(step, textures) }),
    );
    pass.draw(3);
    pass.end();
  }
  return list.outputs.map((index) => ({ texture: textures[index].texture }));
}

/** @type {Encoding} */
function compute({ list, manifest, width, height }, textures, encoder) {
  const module = device.createShaderModule({ code: list.passes[0].text });
  const pipeline = device.createComputePipeline({
    layout: "auto",
    compute: { module, entryPoint: manifest.entryPoints.compute },
  });
  const target = texture(list.textures[list.outputs[0]], list.outputs.length).texture;
  const entries = [
    ...resources(list.passes[0], textures),
    { binding: 1, resource: target.createView({ dimension: "2d-array" }) },
  ];
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  // One workgroup too many each way, whose invocations must write nothing.
  pass.dispatchWorkgroups(Math.ceil(width / manifest.workgroup[0]) + 1, Math.ceil(height / manifest.workgroup[1]) + 1);
  pass.end();
  return list.outputs.map((_, layer) => ({ texture: target, origin: [0, 0, layer] }));
}

/** @param {import("./job.js").Job} job */
export async function draw(job) {
  const { width, height } = job;
  device.pushErrorScope("validation");
  const encoder = device.createCommandEncoder();
  const textures = job.list.textures.map((description) => texture(description, 1));
  const buffers = (job.host === "compute" ? compute : render)(job, textures, encoder).map((output) => {
    const buffer = device.createBuffer({
      size: PIXEL_BYTES * width * height,
      usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ,
    });
    encoder.copyTextureToBuffer(output, { buffer, bytesPerRow: PIXEL_BYTES * width }, [width, height]);
    return buffer;
  });
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) {
    throw new Error(error.message);
  }
  await Promise.all(buffers.map((buffer) => buffer.mapAsync(GPUMapMode.READ)));
  return buffers.map((buffer) => turnOver(new Float32Array(buffer.getMappedRange()), width));
}

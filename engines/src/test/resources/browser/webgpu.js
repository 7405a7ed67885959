// Draws wgsl and wgsl-compute in WebGPU.

import { turnOver } from "./job.js";

const FORMAT = "rgba32float";
const PIXEL_BYTES = 16;

/** TypeScript's library has the types of WebGPU, but not its tables of flags. */
const { GPUBufferUsage, GPUTextureUsage, GPUMapMode } = /** @type {any} */ (globalThis);

const adapter = /** @type {GPUAdapter} */ (await navigator.gpu.requestAdapter());
// The limits on compute shaders stay at their defaults. Eight targets of floats need more than theirs.
const device = await adapter.requestDevice({ requiredLimits: { maxColorAttachmentBytesPerSample: 8 * PIXEL_BYTES } });
const sampler = device.createSampler({ magFilter: "linear", minFilter: "linear", addressModeU: "repeat", addressModeV: "repeat" });

/** @param {import("./job.js").Job} job */
function resources(job) {
  const buffer = device.createBuffer({ size: 4 * job.words.length, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(buffer, 0, new Int32Array(job.words));
  /** @type {GPUBindGroupEntry[]} */
  const entries = [{ binding: job.manifest.provided[0].binding.binding, resource: { buffer } }];
  job.manifest.inputs.forEach(({ binding }, i) => {
    const { width, height, values } = job.images[i];
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
    const texture = device.createTexture({ size: [width, height], format: "rgba8unorm", usage });
    const bytes = Uint8Array.from(turnOver(values, width), (value) => Math.round(255 * value));
    device.queue.writeTexture({ texture }, bytes, { bytesPerRow: 4 * width }, [width, height]);
    entries.push({ binding: binding.binding, resource: texture.createView() }, { binding: binding.samplerBinding, resource: sampler });
  });
  return entries;
}

/** @typedef {(job: import("./job.js").Job, module: GPUShaderModule, target: GPUTexture, encoder: GPUCommandEncoder) => void} Pass */

/** @type {Pass} */
function render(job, module, target, encoder) {
  const { outputs, entryPoints } = job.manifest;
  const pipeline = device.createRenderPipeline({
    layout: "auto",
    vertex: { module, entryPoint: entryPoints.vertex },
    fragment: { module, entryPoint: entryPoints.fragment, targets: outputs.map(() => ({ format: FORMAT })) },
  });
  const pass = encoder.beginRenderPass({
    colorAttachments: outputs.map((_, layer) => ({
      view: target.createView({ dimension: "2d", baseArrayLayer: layer, arrayLayerCount: 1 }),
      loadOp: "clear",
      storeOp: "store",
    })),
  });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries: resources(job) }));
  pass.draw(3);
  pass.end();
}

/** @type {Pass} */
function compute(job, module, target, encoder) {
  const { workgroup, entryPoints } = job.manifest;
  const pipeline = device.createComputePipeline({ layout: "auto", compute: { module, entryPoint: entryPoints.compute } });
  const entries = [...resources(job), { binding: 1, resource: target.createView({ dimension: "2d-array" }) }];
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  // One workgroup too many each way, whose invocations must write nothing.
  pass.dispatchWorkgroups(Math.ceil(job.width / workgroup[0]) + 1, Math.ceil(job.height / workgroup[1]) + 1);
  pass.end();
}

/** @param {import("./job.js").Job} job */
export async function draw(job) {
  const { width, height } = job;
  const size = [width, height, job.manifest.outputs.length];
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.COPY_SRC;
  device.pushErrorScope("validation");
  const texture = device.createTexture({ size, format: FORMAT, usage });
  const buffer = device.createBuffer({ size: PIXEL_BYTES * width * height * size[2], usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ });
  const encoder = device.createCommandEncoder();
  (job.host === "compute" ? compute : render)(job, device.createShaderModule({ code: job.text }), texture, encoder);
  encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: PIXEL_BYTES * width, rowsPerImage: height }, size);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) {
    throw new Error(error.message);
  }
  await buffer.mapAsync(GPUMapMode.READ);
  const values = new Float32Array(buffer.getMappedRange());
  const floats = 4 * width * height;
  return job.manifest.outputs.map((_, i) => turnOver(values.subarray(i * floats, (i + 1) * floats), width));
}

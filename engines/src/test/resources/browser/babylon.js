// Draws the first output of glsl-es as an effect of Babylon.js.

import { library, source } from "./job.js";

const BABYLON = await library("BABYLON", "/test-support/node_modules/babylonjs/babylon.js");
const engine = new BABYLON.Engine(document.createElement("canvas"));
const renderer = new BABYLON.EffectRenderer(engine);
const { TEXTURETYPE_FLOAT, TEXTURE_BILINEAR_SAMPLINGMODE, TEXTURE_WRAP_ADDRESSMODE } = BABYLON.Constants;

/** @param {import("./job.js").Image} image */
function texture({ width, height, values }) {
  const floats = new Float32Array(values);
  const texture = BABYLON.RawTexture.CreateRGBATexture(
    floats,
    width,
    height,
    engine,
    false,
    false,
    TEXTURE_BILINEAR_SAMPLINGMODE,
    TEXTURETYPE_FLOAT,
  );
  return Object.assign(texture, { wrapU: TEXTURE_WRAP_ADDRESSMODE, wrapV: TEXTURE_WRAP_ADDRESSMODE });
}

/** @param {import("./job.js").Job} job */
export async function draw(job) {
  const samplers = job.manifest.inputs.map(({ binding }) => binding.uniform);
  const wrapper = new BABYLON.EffectWrapper({
    engine,
    name: job.name,
    vertexShader: (await source("flat-es.vert")).replace("\n", "\n#define BABYLON\n"),
    fragmentShader: job.text,
    uniformNames: job.settings.map(({ binding }) => binding.uniform),
    samplerNames: samplers,
  });
  const { effect } = wrapper;
  await new Promise((resolve, reject) => {
    effect.onErrorObservable.add(() => reject(new Error(effect.getCompilationError())));
    effect.executeWhenCompiled(resolve);
  });
  const textures = samplers.map((_, i) => texture(job.images[i]));
  wrapper.onApplyObservable.add(() => {
    for (const { type, scalars, binding } of job.settings) {
      const setter = `set${type.startsWith("i") ? "Int" : "Float"}${scalars.length > 1 ? scalars.length : ""}`;
      effect[setter](binding.uniform, ...scalars);
    }
    samplers.forEach((name, i) => effect.setTexture(name, textures[i]));
  });
  const target = engine.createRenderTargetTexture(
    { width: job.width, height: job.height },
    { type: TEXTURETYPE_FLOAT },
  );
  renderer.render(wrapper, target);
  return [await engine._readTexturePixels(target.texture, job.width, job.height)];
}

// Draws the first output of glsl-es in a sketch of p5.js.

import { library, source } from "./job.js";

const P5 = await library("p5", "/test-support/node_modules/p5/lib/p5.min.js");
const sketch = await new Promise((resolve) => {
  new P5((/** @type {any} */ p) => {
    p.setup = () => {
      p.createCanvas(1, 1, p.WEBGL);
      p.noLoop();
      resolve(p);
    };
  });
});

/**
 * p5.js keeps a picture's first row at v = 0, so it is given the bottom row first.
 * @param {import("./job.js").Image} image
 */
function texture({ width, height, values }) {
  const image = sketch.createImage(width, height);
  image.loadPixels();
  image.pixels.set(values.map((value) => Math.round(255 * value)));
  image.updatePixels();
  return image;
}

/** @param {import("./job.js").Job} job */
export async function draw(job) {
  const shader = sketch.createShader((await source("flat-es.vert")).replace("\n", "\n#define P5\n"), job.text);
  const target = sketch.createFramebuffer({
    width: job.width,
    height: job.height,
    density: 1,
    format: sketch.FLOAT,
    antialias: false,
    depth: false,
  });
  target.draw(() => {
    sketch.noStroke();
    sketch.blendMode(sketch.REPLACE);
    sketch.textureWrap(sketch.REPEAT);
    sketch.shader(shader);
    for (const { scalars, binding } of job.settings) {
      shader.setUniform(binding.uniform, scalars.length > 1 ? scalars : scalars[0]);
    }
    job.manifest.inputs.forEach(({ binding }, i) => shader.setUniform(binding.uniform, texture(job.images[i])));
    sketch.rect(0, 0, 1, 1);
  });
  target.loadPixels();
  return [Float32Array.from(target.pixels)];
}

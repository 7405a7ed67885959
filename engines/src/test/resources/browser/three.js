// Lights the material of the three target, and then three's own with the glsl target's pictures for its maps.

import * as THREE from "three";

/** @type {Record<string, string>} */
const MAPS = {
  albedo: "map",
  normal: "normalMap",
  roughness: "roughnessMap",
  metallic: "metalnessMap",
  occlusion: "aoMap",
  emission: "emissiveMap",
};

const renderer = new THREE.WebGLRenderer();
renderer.debug.onShaderError = (gl, program, vertex, fragment) => {
  throw new Error(
    [gl.getShaderInfoLog(vertex), gl.getShaderInfoLog(fragment), gl.getProgramInfoLog(program)].join("\n"),
  );
};

/**
 * @param {import("./job.js").Image} image
 * @param {THREE.MagnificationTextureFilter} filter
 */
function texture({ width, height, values }, filter) {
  const texture = new THREE.DataTexture(new Float32Array(values), width, height, THREE.RGBAFormat, THREE.FloatType);
  const wrap = THREE.RepeatWrapping;
  return Object.assign(texture, { magFilter: filter, minFilter: filter, wrapS: wrap, wrapT: wrap, needsUpdate: true });
}

/** The unit square, so that its positions are those of a flat picture. */
function square() {
  return new THREE.PlaneGeometry(1, 1).translate(0.5, 0.5, 0);
}

/**
 * @param {import("./job.js").Job} job
 * @param {THREE.Object3D} mesh
 */
export function photograph(job, mesh) {
  const lamp = new THREE.PointLight(0xffffff, 3).translateX(0.1).translateY(1.2).translateZ(1.5);
  const scene = new THREE.Scene().add(mesh, lamp, new THREE.AmbientLight(0xffffff, 1.5));
  const target = new THREE.WebGLRenderTarget(job.width, job.height, { type: THREE.FloatType });
  renderer.setRenderTarget(target);
  renderer.render(scene, new THREE.OrthographicCamera(0, 1, 1, 0, 1, 9).translateZ(5));
  const values = new Float32Array(4 * job.width * job.height);
  renderer.readRenderTargetPixels(target, 0, 0, job.width, job.height, values);
  return values;
}

/** @param {import("./job.js").Job} job */
async function ours(job) {
  const module = await import(URL.createObjectURL(new Blob([job.text], { type: "text/javascript" })));
  const values = job.settings.map(({ scalars, binding }) => [
    binding.property,
    scalars.length > 1 ? scalars : scalars[0],
  ]);
  const material = module.createMaterial(Object.fromEntries(values)).clone();
  job.manifest.inputs.forEach(({ binding }, i) => {
    material.parameters[binding.property] = texture(job.images[i], THREE.LinearFilter);
  });
  material.displacementScale = job.displacement;
  return new THREE.Mesh(square(), material);
}

/** @param {import("./job.js").Job} job */
export function theirs({ width, height, maps, displacement }) {
  const material = new THREE.MeshStandardMaterial({
    metalness: maps.metallic ? 1 : 0,
    emissive: maps.emission ? 0xffffff : 0,
  });
  for (const [slot, map] of Object.entries(MAPS).filter(([slot]) => slot in maps)) {
    Reflect.set(material, map, texture({ width, height, values: maps[slot] }, THREE.NearestFilter));
  }
  const geometry = square();
  const corners = geometry.attributes.position;
  for (let i = 0; i < corners.count && maps.height; i++) {
    const pixel = corners.getY(i) * (height - 1) * width + corners.getX(i) * (width - 1);
    corners.setZ(i, displacement * maps.height[4 * pixel]);
  }
  return new THREE.Mesh(geometry, material);
}

/** @param {import("./job.js").Job} job */
export async function draw(job) {
  return [photograph(job, await ours(job)), photograph(job, theirs(job))];
}

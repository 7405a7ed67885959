// A three.js material, made by Texloom.
//
//     const material = createMaterial();
//     material.parameters.time = 2;

import { DataTexture, MeshStandardMaterial } from "three";

/**
 * A number, a boolean, a texture, or a flat list with matrices by column. Three's vectors and matrices will do as well.
 * @typedef {number | boolean | ArrayLike<number> | object | null} Value
 */

/**
 * @type {{
 *   uniforms: { name: string, uniform: string, value: Value }[],
 *   slots: string[],
 *   vertex: string,
 *   fragment: string,
 * }}
 */
const graph = { uniforms: [], slots: [], vertex: "", fragment: "" };

/** What an input reads until it is given a texture. */
const black = new DataTexture(new Uint8Array([0, 0, 0, 255]));
black.needsUpdate = true;

/**
 * Puts code before a piece of three's shader.
 * @param {string} shader
 * @param {Record<string, string>} additions
 */
function extend(shader, additions) {
  for (const [anchor, code] of Object.entries(additions)) {
    if (!shader.includes(anchor)) {
      throw new Error(`Texloom: the standard material of this three.js has no "${anchor}"`);
    }
    shader = shader.replace(anchor, () => `${code}\n${anchor}`);
  }
  return shader;
}

/** @param {Value} value */
function copyOf(value) {
  return Array.isArray(value) ? [...value] : value;
}

/** The graph's outputs multiply `color`, `roughness`, `metalness`, `emissive` and `displacementScale`, as maps do. */
export class GraphMaterial extends MeshStandardMaterial {
  constructor() {
    super({
      metalness: graph.slots.includes("metallic") ? 1 : 0,
      emissive: graph.slots.includes("emission") ? 0xffffff : 0,
      displacementScale: 0.03,
    });
    /** The graph's parameters and inputs, `resolution` and `time`. A change shows in the next frame. */
    this.parameters = Object.seal(Object.fromEntries(graph.uniforms.map(({ name, value }) => [name, copyOf(value)])));
  }

  /** @param {import("three").WebGLProgramParametersWithUniforms} shader */
  onBeforeCompile(shader) {
    /** @type {(uniform: string, get: () => Value) => void} */
    const bind = (uniform, get) => {
      shader.uniforms[uniform] = {
        get value() {
          return get();
        },
      };
    };
    for (const { name, uniform } of graph.uniforms) {
      bind(uniform, () => this.parameters[name] ?? black);
    }
    const displaces = graph.slots.includes("height");
    bind("texloomDisplacement", () => (displaces ? [this.displacementScale, this.displacementBias] : [0, 0]));
    shader.vertexShader = extend(shader.vertexShader, {
      "void main() {": graph.vertex,
      "#include <project_vertex>": "transformed += normalize(objectNormal) * texloomVertex();",
    });
    shader.fragmentShader = extend(shader.fragmentShader, {
      "void main() {": graph.fragment,
      "#include <alphamap_fragment>": "TexloomSlots texloom = texloomFragment(); diffuseColor.rgb *= texloom.albedo;",
      "#include <lights_physical_fragment>": "TEXLOOM_SHADE",
      "#include <aomap_fragment>": "TEXLOOM_OCCLUDE",
    });
  }

  customProgramCacheKey() {
    return graph.vertex + graph.fragment;
  }

  /** @param {GraphMaterial} source */
  copy(source) {
    super.copy(source);
    for (const { name } of graph.uniforms) {
      this.parameters[name] = copyOf(source.parameters[name]);
    }
    return this;
  }
}

/** @param {Record<string, Value>} [parameters] those that are not to have their defaults; an unknown name throws */
export function createMaterial(parameters = {}) {
  const material = new GraphMaterial();
  Object.assign(material.parameters, parameters);
  return material;
}

export default createMaterial;

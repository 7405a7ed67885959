import { isStale, picture, Refusal } from "../model/server.js";
import { testPicture } from "./test-picture.js";

/** @import { Diagnostic, Input, Version } from "../model/types.js" */
/** @typedef {{key: string, image: ImageBitmap, problems: Diagnostic[]}} Loaded */

/** @type {ImageBitmapOptions} A shader must get the file's numbers as they are. */
const AS_STORED = { imageOrientation: "flipY", premultiplyAlpha: "none", colorSpaceConversion: "none" };

/** The pictures of a graph's inputs. Each is fetched again only when its file changes. */
export class Inputs {
  /** @type {Loaded[]} */
  #loaded = [];

  /** @param {Version} graph */
  async load(graph) {
    this.#loaded = await Promise.all(
      graph.inputs.map(async (input, index) => {
        const key = JSON.stringify([input, index]);
        return this.#loaded.find((known) => known.key === key) ?? { key, ...(await read(graph, input, index)) };
      }),
    );
    return this.#loaded;
  }
}

/**
 * @param {Version} graph
 * @param {Input} input
 * @param {number} index
 */
async function read(graph, input, index) {
  /** @type {Diagnostic[]} */
  const problems = [];
  if (input.file !== null) {
    try {
      return { image: await createImageBitmap(await picture(graph.version, input.name), AS_STORED), problems };
    } catch (error) {
      if (isStale(error)) {
        throw error;
      }
      const reason = error instanceof Refusal ? error.message : "the browser cannot decode it";
      const text = `the input \`${input.name}\` shows a test picture in place of \`${input.file}\`\n${reason}`;
      problems.push({ severity: "warning", text });
    }
  }
  return { image: await createImageBitmap(testPicture(input.type, index), AS_STORED), problems };
}

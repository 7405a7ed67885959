import { ask } from "../model/server.js";
import { Task } from "../model/task.js";
import { fillSlots } from "../view/slots.js";
import { element, find, paint } from "../widget/dom.js";
import { newFile, stem } from "./files.js";

/** @import { GraphRenderer, Output } from "../draw/renderer.js" */
/** @import { Session } from "../model/session.js" */

const SIZE = 160;

/** The folder's other graphs are under Open. */
const MOST_OWN_GRAPHS = 24;

/** Towards the light, at the upper left. */
const LIGHT = [-0.45, 0.55, 0.7];

/**
 * A material as a flat, lit sample.
 * @param {Output[]} outputs
 */
function swatch(outputs) {
  const { albedo = outputs[0].picture, normal, emission } = fillSlots(outputs);
  const lit = new ImageData(albedo.data.slice(), albedo.width);
  for (let at = 0; at < lit.data.length; at += 4) {
    const facing = normal
      ? LIGHT.reduce((sum, part, i) => sum + part * (normal.data[at + i] / 127.5 - 1), 0)
      : LIGHT[2];
    for (let channel = at; channel < at + 3; channel++) {
      lit.data[channel] = albedo.data[channel] * (0.44 + 0.8 * Math.max(facing, 0)) + (emission?.data[channel] ?? 0);
    }
  }
  return lit;
}

/** What shows while no document is in front: the folder's graphs and the examples, each with its picture. */
export class StartPage {
  #session;
  #renderer;
  #task = new Task(find("welcome", HTMLElement), () => this.#fill());

  /**
   * @param {Session} session
   * @param {GraphRenderer} renderer
   */
  constructor(session, renderer) {
    this.#session = session;
    this.#renderer = renderer;
    session.on(["start"], () => this.#task.request());
    find("home", HTMLElement).addEventListener("click", () => session.showStart());
  }

  async #fill() {
    const session = this.#session;
    const { sources = [], examples = [] } = await ask("files", {}).catch(() => ({ sources: [], examples: [] }));
    const graphs = (/** @type {string[]} */ paths) =>
      paths.filter((path) => path.endsWith(".tgraph") && !path.includes(".nodes/"));
    const tiles = [
      ...showTiles("own-graphs", graphs(sources).slice(0, MOST_OWN_GRAPHS), (path) => session.open(path)),
      ...showTiles("examples", graphs(examples), (path) => newFile(session, "graph", path)).map((tile) => ({
        ...tile,
        path: tile.path.replace(/^examples/, "<examples>"),
      })),
    ];
    const isWanted = () => session.view === null;
    for (const { path, canvas } of tiles) {
      if (isWanted()) {
        await ask("outline", { path })
          .then((source) => {
            canvas.title = source.documentation;
            return this.#renderer.draw({ source, card: null, size: SIZE, isWanted }, null);
          })
          // A graph that cannot be drawn keeps an empty tile, and says why once it is opened.
          .then(
            ({ outputs }) => paint(canvas, swatch(outputs)),
            () => {},
          );
      }
    }
  }
}

/**
 * @param {string} id the list's
 * @param {string[]} paths
 * @param {(path: string) => unknown} choose
 */
function showTiles(id, paths, choose) {
  const tiles = paths.map((path) => {
    const canvas = element("canvas", { class: "checkered" });
    const made = element("button", { type: "button" }, canvas, element("span", {}, stem(path)));
    made.addEventListener("click", () => choose(path));
    return { path, canvas, made };
  });
  find(id, HTMLElement).replaceChildren(...tiles.map(({ made }) => made));
  return tiles;
}

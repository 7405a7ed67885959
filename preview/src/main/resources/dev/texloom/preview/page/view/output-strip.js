import { element, find, paint } from "../widget/dom.js";

/** @import { Output } from "../draw/studio.js" */

const SIDE = 96;

/** @param {ImageData} picture */
function shrunk({ width, data }) {
  const small = new ImageData(SIDE, SIDE);
  const [from, to] = [data, small.data].map(({ buffer }) => new Uint32Array(buffer));
  const source = (/** @type {number} */ at) => Math.floor(((at + 0.5) * width) / SIDE);
  to.forEach((_, i) => (to[i] = from[source(Math.floor(i / SIDE)) * width + source(i % SIDE)]));
  return small;
}

/** A small picture of each output, by which the user chooses one. */
export class OutputStrip {
  #strip = find("outputs", HTMLElement);
  #onChoice;
  /** @type {{button: HTMLButtonElement, canvas: HTMLCanvasElement}[]} */
  #items = [];

  /** @param {(name: string) => void} onChoice */
  constructor(onChoice) {
    this.#onChoice = onChoice;
  }

  /**
   * @param {Output[]} outputs
   * @param {number} chosen -1 for none
   */
  show(outputs, chosen) {
    if (outputs.map(({ name }) => name).join() !== this.#items.map(({ button }) => button.value).join()) {
      this.#items = outputs.map(({ name }) => this.#item(name));
      this.#strip.replaceChildren(...this.#items.map(({ button }) => button));
    }
    this.#items.forEach(({ button, canvas }, i) => {
      button.ariaPressed = String(i === chosen);
      paint(canvas, shrunk(outputs[i].picture));
    });
  }

  /** @param {string} name */
  #item(name) {
    const canvas = element("canvas", { class: "checkered" });
    const button = element("button", { type: "button", value: name, title: name }, canvas, element("span", {}, name));
    button.addEventListener("click", () => this.#onChoice(name));
    return { button, canvas };
  }
}

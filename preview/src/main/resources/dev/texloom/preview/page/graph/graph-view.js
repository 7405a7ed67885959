import { isStale } from "../model/server.js";
import { Task } from "../model/task.js";
import { element, find, paint } from "../widget/dom.js";
import { PanZoom } from "../widget/pan-zoom.js";
import { hideTooltip } from "../widget/tooltip.js";
import { reason } from "../widget/words.js";
import { cardElement } from "./card.js";
import { wireElement } from "./wire.js";

/** @import { Drawing, Studio } from "../draw/studio.js" */
/** @import { Session } from "../model/session.js" */
/** @import { Card } from "../model/types.js" */
/** @typedef {{canvas: HTMLCanvasElement, drawing: Drawing | null}} Thumbnail */

const THUMBNAIL_SIZE = 128;

/** Smaller than this, a thumbnail shows nothing that is worth a compile. */
const SMALLEST_DRAWN_SCALE = 0.12;

/** The diagram, with a live thumbnail on each image that can be seen. */
export class GraphView {
  #session;
  #studio;
  #viewer;
  #frame = find("graph", HTMLElement);
  #task = new Task(this.#frame, () => this.#drawThumbnails());
  #view = new PanZoom(this.#frame, find("sheet", HTMLElement), { margin: 10, largestFit: 1, largest: 3 }, () =>
    this.refresh(),
  );
  /** @type {Map<string, Thumbnail>} They outlive the cards, so that a reload does not blank them. */
  #thumbnails = new Map();
  /** @type {HTMLElement[]} */
  #cards = [];
  /** @type {SVGElement[]} */
  #wires = [];

  /**
   * @param {Session} session
   * @param {Studio} studio
   * @param {Task} viewer the large picture, which goes first
   */
  constructor(session, studio, viewer) {
    this.#session = session;
    this.#studio = studio;
    this.#viewer = viewer;
    session.on(["diagram"], () => this.#rebuild());
    session.on(["values", "time"], () => this.refresh());
    session.on(["selection"], () => this.#markSelection());
    find("fit", HTMLElement).addEventListener("click", () => this.#view.fit());
  }

  refresh() {
    this.#task.request();
  }

  #rebuild() {
    const { cards = [], wires = [], size = [0, 0], note = "" } = this.#session.diagram ?? {};
    const shares = cards.map(({ share }) => share).filter((share) => share > 0);
    // A card that is alone has nothing to stand out from.
    const largestShare = shares.length > 1 ? Math.max(...shares) : 0;
    const blank = () => ({ canvas: element("canvas", { class: "checkered" }), drawing: null });
    this.#thumbnails = new Map(
      cards.filter(({ pictured }) => pictured).map(({ name }) => [name, this.#thumbnails.get(name) ?? blank()]),
    );
    this.#wires = wires.map(wireElement);
    this.#cards = cards.map((card, index) => {
      const canvas = card.pictured ? this.#thumbnails.get(card.name)?.canvas : null;
      const made = cardElement(card, canvas ?? null, largestShare);
      made.addEventListener("click", () => this.#choose(card));
      made.addEventListener("pointerenter", () => this.#light(index));
      made.addEventListener("pointerleave", () => this.#light(-1));
      return made;
    });
    hideTooltip();
    find("wires", SVGElement).replaceChildren(...this.#wires);
    find("cards", HTMLElement).replaceChildren(...this.#cards);
    find("graph-note", HTMLElement).textContent = note;
    this.#view.resize(size[0], size[1]);
    this.#markSelection();
    this.refresh();
  }

  /** @param {Card} card */
  #choose(card) {
    if (card.pictured) {
      this.#session.select(this.#session.instance === card.name ? null : card.name, null);
    } else if (card.kind === "output") {
      this.#session.select(null, card.name);
    }
  }

  /** @param {number} card whose wires are to stand out */
  #light(card) {
    this.#session.diagram?.wires.forEach(({ from, to }, i) =>
      this.#wires[i].classList.toggle("lit", from === card || to === card),
    );
  }

  #markSelection() {
    this.#session.diagram?.cards.forEach((card, i) => {
      this.#cards[i]?.setAttribute("aria-pressed", String(card.pictured && card.name === this.#session.instance));
    });
  }

  /** @param {Card} card */
  #isVisible({ corner: [left, top], width, height }) {
    const { x, y, scale } = this.#view;
    const across = x + (left + width) * scale > 0 && x + left * scale < this.#frame.clientWidth;
    const down = y + (top + height) * scale > 0 && y + top * scale < this.#frame.clientHeight;
    return across && down && scale >= SMALLEST_DRAWN_SCALE && this.#frame.clientWidth > 0;
  }

  async #drawThumbnails() {
    const diagram = this.#session.diagram;
    for (const card of diagram?.cards ?? []) {
      const thumbnail = this.#thumbnails.get(card.name);
      if (card.pictured && thumbnail && this.#isVisible(card) && diagram === this.#session.diagram) {
        await this.#viewer.running;
        await this.#draw(card.name, thumbnail);
      }
    }
  }

  /**
   * @param {string} instance
   * @param {Thumbnail} thumbnail
   */
  async #draw(instance, thumbnail) {
    try {
      const drawing = await this.#studio.draw({ instance, size: THUMBNAIL_SIZE }, thumbnail.drawing);
      if (drawing !== thumbnail.drawing) {
        paint(thumbnail.canvas, drawing.outputs[0].picture);
      }
      thumbnail.drawing = drawing;
      thumbnail.canvas.title = "";
    } catch (error) {
      if (!isStale(error) && !this.#session.lost) {
        paint(thumbnail.canvas, new ImageData(1, 1));
        thumbnail.drawing = null;
        thumbnail.canvas.title = `Not drawn: ${reason(error)}`;
      }
    }
  }
}

import { TooHeavy } from "../draw/studio.js";
import { isStale } from "../model/server.js";
import { Task } from "../model/task.js";
import { choice, find } from "../widget/dom.js";
import { counted, reason } from "../widget/words.js";
import { Clock } from "./clock.js";
import { showComparison } from "./comparison.js";
import { FlatView } from "./flat.js";
import { OutputStrip } from "./output-strip.js";
import { fillSlots, isMaterial } from "./slots.js";
import { Stage } from "./stage.js";

/** @import { Drawing, Studio } from "../draw/studio.js" */
/** @import { Session } from "../model/session.js" */

/** After a change, and while changes keep coming, the maps are drawn small enough to take about this long. */
const DRAFT_MILLISECONDS = 50;
const SMALLEST_DRAFT = 128;
const REST_MILLISECONDS = 250;

/** The upper pane: draws what is selected and shows it in the chosen way. */
export class Viewer {
  #pane = find("viewer", HTMLElement);
  task = new Task(this.#pane, () => this.#refresh());
  #session;
  #studio;
  #clock;
  #size = find("size", HTMLSelectElement);
  #notice = find("notice", HTMLElement);
  #markMode = choice(find("modes", HTMLElement), (mode) => this.#setMode(mode));
  #strip = new OutputStrip((name) => this.#session.select(this.#session.instance, name));
  #flat = new FlatView();
  /** @type {Stage | null} */
  #stage = null;

  /** Empty until the first drawing shows which suits it. */
  #mode = "";
  /** The mode to go back to when an instance is no longer selected. */
  #graphMode = "";
  /** @type {Drawing | null} */
  #drawing = null;
  /** @type {Drawing | null} */
  #plain = null;
  /** @type {unknown[]} */
  #shown = [];
  #millisecondsPerPixel = 0;
  #restTimer = 0;

  /**
   * @param {Session} session
   * @param {Studio} studio
   */
  constructor(session, studio) {
    this.#session = session;
    this.#studio = studio;
    this.#clock = new Clock(session);
    this.#size.selectedIndex = -1;
    this.#size.addEventListener("change", () => this.task.request());
    session.on(["graph", "values", "time"], () => this.#keepUp());
    session.on(["selection"], () => this.#followSelection());
    find("showing", HTMLElement).addEventListener("click", () => session.select(null, null));
    addEventListener("keydown", (event) => event.key === "Escape" && session.instance && session.select(null, null));
  }

  /** @param {string} mode */
  #setMode(mode) {
    this.#mode = mode;
    this.#graphMode = this.#session.instance === null ? mode : this.#graphMode;
    this.#pane.dataset.mode = mode;
    this.#markMode(mode);
    this.task.request();
  }

  #followSelection() {
    const { instance, output } = this.#session;
    Object.assign(find("showing", HTMLElement), { hidden: instance === null, textContent: instance });
    if (instance === null && output === null) {
      this.#setMode(this.#graphMode);
    } else {
      this.#setMode(this.#mode === "lit" || this.#mode === "" ? "flat" : this.#mode);
    }
  }

  #keepUp() {
    clearTimeout(this.#restTimer);
    this.#restTimer = window.setTimeout(() => {
      this.#restTimer = 0;
      this.task.request();
    }, REST_MILLISECONDS);
    this.task.request();
  }

  #sizeNow() {
    this.#size.value ||= this.#studio.gpu.isSoftware ? "512" : "1024";
    let size = Number(this.#size.value);
    const hurried = this.#restTimer !== 0 || this.#clock.isPlaying;
    while (hurried && size > SMALLEST_DRAFT && size * size * this.#millisecondsPerPixel > DRAFT_MILLISECONDS) {
      size /= 2;
    }
    return size;
  }

  async #refresh() {
    if (this.#session.graph === null) {
      return;
    }
    try {
      await this.#draw();
      this.#notice.hidden = true;
      this.#session.report("viewer", []);
    } catch (error) {
      this.#notice.hidden = !(error instanceof TooHeavy);
      if (error instanceof TooHeavy) {
        this.#askToInsist(error);
      } else if (!isStale(error) && !this.#session.lost) {
        this.#session.report("viewer", [{ severity: "error", text: reason(error) }]);
      }
    }
  }

  async #draw() {
    const subject = { instance: this.#session.instance, size: this.#sizeNow() };
    // Both are asked for at once, so that they are drawn with the same values.
    const [drawing, plain] = await Promise.all([
      this.#studio.draw(subject, this.#drawing),
      this.#mode === "compare" ? this.#studio.draw({ ...subject, level: "O0" }, this.#plain) : null,
    ]);
    if (drawing !== this.#drawing && (subject.size === Number(this.#size.value) || !drawing.fresh)) {
      this.#millisecondsPerPixel = drawing.milliseconds / subject.size ** 2;
    }
    this.#drawing = drawing;
    this.#plain = plain;
    this.#clock.offer(drawing.moves);
    if (this.#mode === "") {
      this.#setMode(isMaterial(drawing.outputs) ? "lit" : "flat");
    }
    const chosen = Math.max(
      0,
      drawing.outputs.findIndex(({ name }) => name === this.#session.output),
    );
    this.#show(drawing, chosen);
  }

  /**
   * @param {Drawing} drawing
   * @param {number} chosen
   */
  #show(drawing, chosen) {
    const showing = [drawing, this.#plain, chosen, this.#mode];
    if (showing.every((part, i) => part === this.#shown[i])) {
      return;
    }
    this.#shown = showing;
    this.#strip.show(drawing.outputs, this.#mode === "lit" ? -1 : chosen);
    if (this.#mode === "lit") {
      this.#stage ??= new Stage(this.#studio.gpu.isSoftware);
      this.#stage.show(fillSlots(drawing.outputs));
    } else if (this.#mode === "compare" && this.#plain !== null) {
      showComparison(this.#plain, drawing, chosen);
    } else {
      this.#flat.show(drawing.outputs[chosen].picture, this.#mode === "tiled" ? 2 : 1);
    }
  }

  /** @param {TooHeavy} error */
  #askToInsist({ shader }) {
    const which = this.#mode === "compare" ? "The unoptimized shader" : "This shader";
    find("notice-text", HTMLElement).textContent =
      `${which} takes ${counted(shader.samples, "sample")} a pixel, and is so large that drawing it may hang the browser.`;
    find("insist", HTMLElement).onclick = () => {
      this.#studio.insistOn(shader);
      this.#notice.hidden = true;
      this.task.request();
    };
  }
}

import { find } from "../widget/dom.js";
import { PanZoom } from "../widget/pan-zoom.js";
import { boundsOf, FIT_MARGIN, READABLE_SCALE } from "./bounds.js";
import { appearance, cardElement, showCost, showValue } from "./card.js";
import { distanceToWire, traceWire } from "./wire.js";

/** @import { Session } from "../model/session.js" */
/** @import { Card, Inlet, Outlet, Point, Wire } from "../model/types.js" */
/** @import { Thumbnails } from "./thumbnails.js" */
/** @typedef {{card: Card, inlet: Inlet} | {card: Card, outlet: Outlet}} Socket */

/** Smaller than this, cards are plain boxes on the canvas of the wires. */
const SMALLEST_DETAILED_SCALE = 0.3;

/** How near a port the pointer must be, in pixels of the screen. */
const PORT_REACH = 11;

const REVEAL_MARGIN = 12;

/** The canvas. Only the cards that can be seen are elements, so a graph of any size pans as fast as a small one. */
export class GraphView {
  frame = find("graph", HTMLElement);
  /** @type {Map<string, Point>} where cards are while they are dragged, and until the text has them there */
  moved = new Map();
  /** @type {{tail: Point, head: Point, type: string} | null} the wire that is being dragged */
  looseWire = null;
  /** @type {Wire | null} the wire whose end is being dragged */
  liftedWire = null;
  /** @type {Wire | null} the wire on which a card would be dropped */
  markedWire = null;
  /** @type {((socket: Socket) => boolean) | null} which ports light up */
  fits = null;

  #session;
  #thumbnails;
  #sheet = find("sheet", HTMLElement);
  #wires = find("wires", HTMLCanvasElement);
  #colors = getComputedStyle(document.documentElement);
  #camera = new PanZoom(
    this.frame,
    this.#sheet,
    { margin: FIT_MARGIN, largestFit: 1, largest: 2.5, smallest: 0.02 },
    () => this.redraw(),
  );
  /** @type {Map<string, {made: HTMLElement, appearance: string, card: Card | null}>} */
  #elements = new Map();
  /** @type {Map<string, [number, number, number]>} the camera of each document that has been seen */
  #cameras = new Map();
  /** @type {string | undefined} */
  #path;
  /** @type {Set<string>} the cards of the last view */
  #known = new Set();
  #frameRequest = 0;
  #width = 0;

  /**
   * @param {Session} session
   * @param {Thumbnails} thumbnails
   */
  constructor(session, thumbnails) {
    this.#session = session;
    this.#thumbnails = thumbnails;
    session.on(["view"], () => this.#update());
    session.on(["selection", "costs", "problems"], () => this.#restyle());
    new ResizeObserver(() => this.#resized()).observe(this.frame);
    find("fit", HTMLElement).addEventListener("click", () => this.fit());
  }

  get camera() {
    return this.#camera;
  }

  /** Shows the whole graph, or as much from its outputs leftwards as can be shown no smaller than a scale. */
  fit(smallest = 0) {
    const cards = this.#session.cards;
    if (cards.length === 0) {
      this.#camera.place(0, 0, 1);
      return;
    }
    const [left, top, right, bottom] = boundsOf(cards);
    const outputs = cards.filter(({ kind }) => kind === "output");
    const middle = outputs.reduce((sum, { corner }) => sum + corner[1], 0) / outputs.length || (top + bottom) / 2;
    this.#camera.frameBox([left, top, right, bottom], smallest, [right, middle]);
  }

  /**
   * Where on the sheet a pointer is.
   * @param {{clientX: number, clientY: number}} event
   * @returns {Point}
   */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.frame.getBoundingClientRect();
    const { x, y, scale } = this.#camera;
    return [(clientX - left - x) / scale, (clientY - top - y) / scale];
  }

  /** @param {Card} card */
  cornerOf(card) {
    return this.moved.get(card.id) ?? card.corner;
  }

  /**
   * @param {Socket} socket
   * @returns {Point}
   */
  placeOf(socket) {
    const [x, y] = this.cornerOf(socket.card);
    return "inlet" in socket ? [x, y + (socket.inlet.y ?? 0)] : [x + socket.card.width, y + socket.outlet.y];
  }

  /** @param {Wire} wire */
  endsOf({ from, outlet, to, inlet }) {
    const cards = this.#session.cards;
    const head = /** @type {Inlet} */ (cards[to].inlets.find(({ name }) => name === inlet));
    return /** @type {const} */ ([
      { card: cards[from], outlet: cards[from].outlets[outlet] },
      { card: cards[to], inlet: head },
    ]);
  }

  /**
   * The cards that overlap a box, the topmost last.
   * @param {number[]} box left, top, right and bottom
   */
  cardsIn([left, top, right, bottom]) {
    return this.#session.cards.filter((card) => {
      const [x, y] = this.cornerOf(card);
      return x <= right && x + card.width >= left && y <= bottom && y + card.height >= top;
    });
  }

  /** @param {Point} point */
  cardAt(point) {
    const cards = this.cardsIn([...point, ...point]);
    return cards.findLast(({ id }) => this.#session.selection.has(id)) ?? cards.at(-1);
  }

  /** @param {Point} point */
  socketAt([x, y]) {
    const reach = Math.min(PORT_REACH / this.#camera.scale, 2 * PORT_REACH);
    const distance = (/** @type {Socket} */ socket) =>
      Math.hypot(this.placeOf(socket)[0] - x, this.placeOf(socket)[1] - y);
    const near =
      this.#camera.scale < SMALLEST_DETAILED_SCALE ? [] : this.cardsIn([x - reach, y - reach, x + reach, y + reach]);
    return near
      .flatMap(socketsOf)
      .filter((socket) => distance(socket) <= reach)
      .sort((a, b) => distance(a) - distance(b))
      .at(0);
  }

  /**
   * The wires within a distance of a point, the nearest first.
   * @param {Point} point
   * @param {number} reach
   */
  wiresNear(point, reach) {
    return (this.#session.view?.diagram?.wires ?? [])
      .map((wire) => {
        const [tail, head] = this.endsOf(wire);
        return { wire, distance: distanceToWire(point, this.placeOf(tail), this.placeOf(head)) };
      })
      .filter(({ distance }) => distance <= reach)
      .sort((a, b) => a.distance - b.distance)
      .map(({ wire }) => wire);
  }

  /** Draws at the next frame. */
  redraw() {
    this.#frameRequest ||= requestAnimationFrame(() => this.#draw());
  }

  /** Draws at once, with each card's selection, cost and lit ports. */
  #restyle() {
    this.#elements.forEach((shown) => (shown.card = null));
    this.#draw();
  }

  /** @param {((socket: Socket) => boolean) | null} fits */
  light(fits) {
    this.fits = fits;
    this.frame.classList.toggle("wiring", fits !== null);
    this.#restyle();
  }

  /**
   * Pans as little as brings some cards into sight.
   * @param {Card[]} cards
   */
  #reveal(cards) {
    const { x, y, scale } = this.#camera;
    const bounds = boundsOf(cards);
    const [left, top] = [x, y].map((offset, axis) => {
      const [low, high] = [bounds[axis] * scale, bounds[axis + 2] * scale];
      const room = [this.frame.clientWidth, this.frame.clientHeight][axis];
      return offset + low < 0 ? REVEAL_MARGIN - low : offset + high > room ? room - REVEAL_MARGIN - high : offset;
    });
    this.#camera.place(left, top, scale);
  }

  /** A graph that the user has not moved stays in the middle as the text comes and goes. */
  #resized() {
    const width = this.frame.clientWidth;
    if (width > 0 && this.#width > 0 && width !== this.#width && this.#camera.isFitted) {
      this.fit(Math.min(this.#camera.scale, READABLE_SCALE));
    }
    this.#width = width;
    this.#draw();
  }

  #update() {
    const view = this.#session.view;
    const added = this.#session.cards.filter(({ id }) => !this.#known.has(id));
    this.#known = new Set(this.#session.cards.map(({ id }) => id));
    // Only the answer to a gesture has a selection; typing must not move the canvas.
    if (view?.selection && added.length > 0) {
      this.#reveal(added);
    }
    document.body.dataset.kind = view?.kind ?? "none";
    if (view?.path !== this.#path) {
      this.#cameras.set(this.#path ?? "", [this.#camera.x, this.#camera.y, this.#camera.scale]);
      this.#path = view?.path;
      this.#elements.clear();
      this.#sheet.replaceChildren();
      const known = this.#cameras.get(this.#path ?? "");
      if (known) {
        this.#camera.place(...known);
      } else {
        this.fit(READABLE_SCALE);
      }
    }
    if (this.#session.isSettled && !this.frame.classList.contains("dragging")) {
      this.moved.clear();
    }
    this.frame.classList.toggle("outdated", view?.parses === false);
    const empty = this.#session.cards.length === 0 ? "Right-click to add a node, or drop a picture here." : "";
    find("graph-note", HTMLElement).textContent = view?.parses === false ? "The text has a syntax error." : empty;
    this.#restyle();
  }

  #draw() {
    cancelAnimationFrame(this.#frameRequest);
    this.#frameRequest = 0;
    const { x, y, scale } = this.#camera;
    const box = [-x, -y, this.frame.clientWidth - x, this.frame.clientHeight - y].map((edge) => edge / scale);
    const visible = this.frame.clientWidth > 0 ? this.cardsIn(box) : [];
    const detailed = scale >= SMALLEST_DETAILED_SCALE;
    this.#placeCards(detailed ? visible : []);
    this.#paint(box, detailed ? [] : visible);
    this.#thumbnails.want(
      visible
        .filter(({ pictured }) => pictured && detailed)
        .map(({ id }) => id)
        .reverse(),
    );
  }

  /** @param {Card[]} cards */
  #placeCards(cards) {
    const ids = new Set(cards.map(({ id }) => id));
    for (const [id, { made }] of this.#elements) {
      if (!ids.has(id)) {
        made.remove();
        this.#elements.delete(id);
      }
    }
    const shares = Object.values(this.#session.costs)
      .map(({ share }) => share)
      .filter((share) => share > 0);
    // A card that is alone has nothing to stand out from.
    const largestShare = shares.length > 1 ? Math.max(...shares) : 0;
    for (const card of cards) {
      let shown = this.#elements.get(card.id);
      if (shown?.card !== card) {
        const look = appearance(card);
        if (shown?.appearance !== look) {
          shown?.made.remove();
          shown = {
            made: cardElement(card, card.pictured ? this.#thumbnails.canvas(card.id) : null),
            appearance: look,
            card,
          };
          this.#sheet.append(shown.made);
          this.#elements.set(card.id, shown);
        }
        shown.card = card;
        this.#style(shown.made, card, largestShare);
      }
      const [left, top] = this.cornerOf(card);
      shown.made.style.translate = `${left}px ${top}px`;
    }
  }

  /**
   * @param {HTMLElement} made
   * @param {Card} card
   * @param {number} largestShare
   */
  #style(made, card, largestShare) {
    const { selection, costs, view } = this.#session;
    const error =
      view?.parses &&
      view.problems.find(
        ({ severity, span = [-1], code }) =>
          severity === "error" && code !== "no-graph-output" && span[0] >= card.span[0] && span[0] < card.span[1],
      );
    made.classList.toggle("selected", selection.has(card.id));
    made.classList.toggle("broken", Boolean(error));
    made.title = error ? error.message : "";
    showValue(
      made,
      view?.controls.find(({ id }) => card.kind === "param" && id === card.name),
    );
    showCost(made, costs[card.id], largestShare);
    const sockets = socketsOf(card);
    made
      .querySelectorAll(".port")
      .forEach((port, i) => port.classList.toggle("fits", this.fits?.(sockets[i]) ?? false));
  }

  /**
   * @param {number[]} box what can be seen of the sheet
   * @param {Card[]} boxes the cards that have no elements
   */
  #paint([left, top, right, bottom], boxes) {
    const { x, y, scale } = this.#camera;
    const [width, height] = [this.frame.clientWidth, this.frame.clientHeight].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    if (this.#wires.width !== width || this.#wires.height !== height) {
      Object.assign(this.#wires, { width, height });
    }
    const context = /** @type {CanvasRenderingContext2D} */ (
      this.#wires.getContext("2d", { willReadFrequently: true })
    );
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    context.transform(scale, 0, 0, scale, x, y);
    /** @type {Record<string, string>} */
    const colors = {};
    const color = (/** @type {string} */ name) => (colors[name] ??= this.#colors.getPropertyValue(`--${name}`));
    const stroke = (
      /** @type {Point} */ tail,
      /** @type {Point} */ head,
      /** @type {string} */ name,
      /** @type {boolean} */ lit,
    ) => {
      Object.assign(context, {
        strokeStyle: color(name),
        globalAlpha: lit ? 1 : 0.55,
        lineWidth: Math.max(lit ? 3 : 2, 1 / scale),
      });
      context.beginPath();
      traceWire(context, tail, head);
      context.stroke();
    };
    const selection = this.#session.selection;
    for (const wire of this.#session.view?.diagram?.wires ?? []) {
      const [from, to] = this.endsOf(wire);
      const [tail, head] = [this.placeOf(from), this.placeOf(to)];
      const across = Math.max(tail[0], head[0]) + 80 > left && Math.min(tail[0], head[0]) - 80 < right;
      if (
        across &&
        Math.max(tail[1], head[1]) > top &&
        Math.min(tail[1], head[1]) < bottom &&
        wire !== this.liftedWire
      ) {
        const marked = wire === this.markedWire;
        stroke(
          tail,
          head,
          marked ? "accent" : `wire-${wire.type}`,
          marked || selection.has(from.card.id) || selection.has(to.card.id),
        );
      }
    }
    if (this.looseWire !== null) {
      stroke(this.looseWire.tail, this.looseWire.head, `wire-${this.looseWire.type}`, true);
    }
    context.globalAlpha = 1;
    for (const card of boxes) {
      context.fillStyle = color(selection.has(card.id) ? "accent" : "box");
      context.fillRect(...this.cornerOf(card), card.width, card.height);
    }
  }
}

/**
 * The ports that a card shows, in the order of their elements.
 * @param {Card} card
 * @returns {Socket[]}
 */
function socketsOf(card) {
  return [
    ...card.inlets.filter(({ y }) => y !== null).map((inlet) => ({ card, inlet })),
    ...card.outlets.map((outlet) => ({ card, outlet })),
  ];
}

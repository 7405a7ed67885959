/** A pointer that has moved further than this is dragging, not clicking. */
const SLACK = 4;

/** Lets the user drag and zoom an element within a frame. Until they do, it is kept fitted. */
export class PanZoom {
  x = 0;
  y = 0;
  scale = 1;
  #frame;
  #content;
  #limits;
  #onMove;
  #size = [1, 1];
  #fitted = true;

  /**
   * @param {HTMLElement} frame
   * @param {HTMLElement} content
   * @param {{margin: number, largestFit: number, largest: number}} limits
   * @param {() => void} onMove
   */
  constructor(frame, content, limits, onMove) {
    this.#frame = frame;
    this.#content = content;
    this.#limits = limits;
    this.#onMove = onMove;
    frame.addEventListener("wheel", (event) => this.#zoom(event), { passive: false });
    frame.addEventListener("pointerdown", (event) => this.#pan(event));
    frame.addEventListener("dblclick", (event) => (event.target === frame || event.target === content) && this.fit());
    new ResizeObserver(() => this.#fitted && this.fit()).observe(frame);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    this.#size = [width, height];
    Object.assign(this.#content.style, { width: `${width}px`, height: `${height}px` });
    if (this.#fitted) {
      this.fit();
    }
  }

  fit() {
    const [width, height] = this.#size;
    const { clientWidth, clientHeight } = this.#frame;
    const scale = this.#fittingScale();
    this.#place((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2, scale, true);
  }

  #fittingScale() {
    const { margin, largestFit } = this.#limits;
    const room = [this.#frame.clientWidth, this.#frame.clientHeight].map((length) => Math.max(1, length - 2 * margin));
    return Math.min(room[0] / this.#size[0], room[1] / this.#size[1], largestFit);
  }

  /** @param {WheelEvent} event */
  #zoom(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
    const wanted = this.scale * Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002));
    const scale = Math.min(Math.max(wanted, this.#fittingScale() / 2), this.#limits.largest);
    const box = this.#frame.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    this.#place(x - ((x - this.x) * scale) / this.scale, y - ((y - this.y) * scale) / this.scale, scale, false);
  }

  /** @param {PointerEvent} down */
  #pan(down) {
    const [x, y] = [this.x, this.y];
    const held = new AbortController();
    const follow = (/** @type {PointerEvent} */ move) => {
      const [dx, dy] = [move.clientX - down.clientX, move.clientY - down.clientY];
      if (move.buttons === 0) {
        held.abort();
      } else if (Math.hypot(dx, dy) > SLACK || this.#frame.hasPointerCapture(down.pointerId)) {
        // The capture also keeps the click that ends the drag from what lies under the pointer.
        this.#frame.setPointerCapture(down.pointerId);
        this.#place(x + dx, y + dy, this.scale, false);
      }
    };
    addEventListener("pointermove", follow, { signal: held.signal });
    addEventListener("pointerup", () => held.abort(), { signal: held.signal });
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} scale
   * @param {boolean} fitted
   */
  #place(x, y, scale, fitted) {
    Object.assign(this, { x, y, scale });
    this.#fitted = fitted;
    this.#content.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    this.#onMove();
  }
}

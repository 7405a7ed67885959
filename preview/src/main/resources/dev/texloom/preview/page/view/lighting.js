import { DataTexture, EquirectangularReflectionMapping, LinearFilter } from "three";
import { draggable } from "../widget/dom.js";

const ARROW_STEP = 0.12;

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** A dim room with three windows, so that metal has something to mirror. */
export function room() {
  const [width, height] = [64, 32];
  const bytes = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const up = y / (height - 1);
      const pane = Math.max(0, Math.sin((3 * 2 * Math.PI * x) / width)) ** 2 * Math.exp(-(((up - 0.66) / 0.12) ** 2));
      const glow = 0.05 + 0.3 * up * up + 0.75 * pane;
      const tint = [1 - 0.08 * up, 0.95, 0.86 + 0.14 * up];
      bytes.set([...tint.map((channel) => Math.min(1, channel * glow) * 255), 255], (y * width + x) * 4);
    }
  }
  const texture = new DataTexture(bytes, width, height);
  return Object.assign(texture, {
    mapping: EquirectangularReflectionMapping,
    magFilter: LinearFilter,
    minFilter: LinearFilter,
    needsUpdate: true,
  });
}

/**
 * Makes an element a dome seen from the camera, on which the user puts the light.
 * @param {HTMLElement} dial
 * @param {(x: number, y: number, z: number) => void} onMove is given the direction, at once and at each change
 */
export function connectLightDial(dial, onMove) {
  let [x, y] = [0, 0];
  const place = (/** @type {number} */ right, /** @type {number} */ up) => {
    const beyond = Math.max(1, Math.hypot(right, up));
    [x, y] = [right / beyond, up / beyond];
    dial.style.setProperty("--x", `${50 + 50 * x}%`);
    dial.style.setProperty("--y", `${50 - 50 * y}%`);
    onMove(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y)));
  };
  draggable(dial, (event) => {
    const box = dial.getBoundingClientRect();
    place((2 * (event.clientX - box.left)) / box.width - 1, 1 - (2 * (event.clientY - box.top)) / box.height);
  });
  dial.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (arrow !== undefined) {
      event.preventDefault();
      place(x + arrow[0] * ARROW_STEP, y + arrow[1] * ARROW_STEP);
    }
  });
  place(-0.55, 0.5);
}

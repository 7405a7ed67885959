// Opens the preview whose address is the script's argument. The script runs in the folder of the previewed file.

import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { launchChromium } from "../../../../testing/chromium.js";

const PATIENCE_MILLISECONDS = 60_000;

export const address = process.argv[2];
const browser = await launchChromium();
const context = await browser.newContext({
  viewport: { width: 960, height: 640 },
  permissions: ["clipboard-read", "clipboard-write"],
});
export const page = await context.newPage();
page.setDefaultTimeout(PATIENCE_MILLISECONDS);

/** @type {string[]} */
export const requests = [];
/** @type {string[]} */
const faults = [];
page.on("request", (request) => requests.push(request.url()));
page.on("pageerror", (error) => faults.push(String(error.stack)));
page.on(
  "console",
  (message) => /Content Security Policy|THREE\.|WebGL: /.test(message.text()) && faults.push(message.text()),
);

afterEach(() => {
  assert.deepEqual(faults.splice(0), []);
  assert.deepEqual(
    requests.filter((url) => new URL(url).origin !== new URL(address).origin),
    [],
  );
});
after(() => browser.close());
await page.goto(address);

/**
 * Tries a check until it passes.
 * @param {() => Promise<unknown>} check
 */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ; await page.waitForTimeout(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
    }
  }
}

/** Waits until nothing is being drawn. */
export function settled() {
  return page.waitForFunction(() => document.querySelector("[aria-busy=true]") === null, null, { polling: 100 });
}

/**
 * The colour of a canvas at a coordinate, with the origin at the bottom left.
 * @param {string} selector
 */
export function pixel(selector, u = 0.5, v = 0.5) {
  return page.locator(selector).evaluate(
    (canvas, [across, up]) => {
      const { width, height } = /** @type {HTMLCanvasElement} */ (canvas);
      const copy = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
      copy?.drawImage(/** @type {HTMLCanvasElement} */ (canvas), 0, 0);
      return [...(copy?.getImageData(Math.floor(across * width), Math.floor((1 - up) * height), 1, 1).data ?? [])];
    },
    [u, v],
  );
}

/**
 * Waits for a canvas to have a colour, to within two steps in 255.
 * @param {string} selector
 * @param {number[]} color
 */
export function shows(selector, color, u = 0.5, v = 0.5) {
  return eventually(async () => {
    const found = await pixel(selector, u, v);
    assert.ok(
      color.every((channel, i) => Math.abs(channel - found[i]) <= 2),
      `${selector} has ${found}, not ${color}`,
    );
  });
}

/**
 * @param {string} selector
 * @param {RegExp} pattern
 */
export function says(selector, pattern) {
  return eventually(async () => assert.match(await page.locator(selector).innerText(), pattern));
}

/** @param {string} name */
export function press(name) {
  return page.getByRole("button", { name, exact: true }).click();
}

/** @param {string} name */
export function slider(name) {
  return page.getByRole("slider", { name, exact: true });
}

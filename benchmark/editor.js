// Measures how soon the editor answers: node benchmark/editor.js [EXAMPLE...]. It prints Markdown.
// The variable TEXLOOM can name another launcher than the checkout's.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { launchChromium, SOFTWARE_COMPOSITING } from "../test-support/chromium.js";

/** @import { Page } from "playwright-core" */

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const ROUNDS = 3;
const CARDS = 1000;
const PAN_FRAMES = 120;

/** The pictures get this long. Those that are still being drawn then compete with what is timed. */
const DRAWING_MILLISECONDS = 2000;

/**
 * The milliseconds from a key going down until the frame in which the number of some elements has changed.
 * @param {Page} page
 * @param {string} key
 * @param {string} selector
 */
async function timeKey(page, key, selector) {
  const timing = await page.evaluateHandle((counted) => {
    const before = document.querySelectorAll(counted).length;
    let pressed = 0;
    const ended = new AbortController();
    addEventListener("keydown", (event) => (pressed = event.timeStamp), { capture: true, signal: ended.signal });
    const milliseconds = new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error(`a key has not changed the number of ${counted}`)), 10_000);
      const observer = new MutationObserver(() => {
        if (document.querySelectorAll(counted).length !== before) {
          observer.disconnect();
          ended.abort();
          requestAnimationFrame(() => resolve(performance.now() - pressed));
        }
      });
      observer.observe(document.body, { childList: true, subtree: true, attributes: true });
    });
    return { milliseconds };
  }, selector);
  await page.keyboard.press(key);
  return Number(await timing.evaluate(({ milliseconds }) => milliseconds));
}

/**
 * @param {Page} page
 * @param {string} file
 */
async function open(page, file) {
  await page.keyboard.press("Control+o");
  await page.locator("dialog select").selectOption(file);
  await page.locator("dialog select").press("Enter");
  await page.locator(`#documents [aria-current=true][title="${file}"]`).waitFor();
  await page
    .locator("[aria-busy=true]")
    .first()
    .waitFor({ state: "detached", timeout: DRAWING_MILLISECONDS })
    .catch(() => {});
}

/**
 * Duplicates a card and deletes the copy; then types a syntax error and takes it back.
 * @param {Page} page
 */
async function timeEdits(page) {
  const [gestures, keystrokes] = /** @type {number[][]} */ ([[], []]);
  for (let round = 0; round < ROUNDS; round++) {
    await page.locator(".card.output").first().click();
    gestures.push(await timeKey(page, "Control+d", ".card.output"), await timeKey(page, "Delete", ".card.output"));
  }
  await page.locator(".cm-content").press("Control+End");
  // As a person does, wait until the text has scrolled to the cursor.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  for (let round = 0; round < ROUNDS; round++) {
    for (const key of ["x", "Backspace"]) {
      keystrokes.push(await timeKey(page, key, "#problems [data-severity=error]"));
    }
  }
  return [gestures, keystrokes];
}

/**
 * The milliseconds between frames while the canvas is dragged.
 * @param {Page} page
 */
async function timePanning(page) {
  await page.mouse.move(340, 100);
  await page.mouse.down({ button: "middle" });
  const intervals = await page.evaluate(async (frames) => {
    /** @type {number[]} */
    const times = [];
    for (let frame = 0; frame <= frames; frame++) {
      dispatchEvent(
        new PointerEvent("pointermove", { pointerId: 1, clientX: 346 + 5 * frame, clientY: 100 + 4 * frame }),
      );
      times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, i) => time - times[i]);
  }, PAN_FRAMES);
  await page.mouse.up({ button: "middle" });
  return intervals;
}

/** @param {number[]} milliseconds */
function medianAndWorst(milliseconds) {
  const sorted = milliseconds.map(Math.round).sort((a, b) => a - b);
  return `${sorted[sorted.length >> 1]} | ${sorted.at(-1)}`;
}

/**
 * @param {Page} page
 * @param {string[]} examples
 */
async function report(page, examples) {
  // One round on a graph of its own warms the Java compiler up.
  await page.getByRole("button", { name: "Enlarge" }).click();
  await page.locator("#size").selectOption("128");
  await page.getByRole("button", { name: "Enlarge" }).click();
  await timeEdits(page);

  console.log(
    "| graph | gesture, median ms | worst | diagnostics, median ms | worst |\n| --- | --- | --- | --- | --- |",
  );
  for (const name of examples) {
    await open(page, `${name}.tgraph`);
    console.log(`| ${name} | ${(await timeEdits(page)).map(medianAndWorst).join(" | ")} |`);
  }
  await open(page, "large.tgraph");
  console.log(`\n| panning ${CARDS} cards | frame, median ms | worst |\n| --- | --- | --- |`);
  console.log(`| close up | ${medianAndWorst(await timePanning(page))} |`);
  await page.getByRole("button", { name: "Fit" }).click();
  console.log(`| all in sight | ${medianAndWorst(await timePanning(page))} |`);
}

const folder = mkdtempSync(join(tmpdir(), "texloom-"));
cpSync(join(ROOT, "examples"), folder, { recursive: true });
const all = readdirSync(folder).flatMap((file) => file.match(/^.*(?=\.tgraph$)/) ?? []);
const lets = Array.from({ length: CARDS }, (_, i) => `let a${i + 1} = a${i >> 1} * 0.9;\n`);
writeFileSync(join(folder, "large.tgraph"), `let a0 = uv.x;\n${lets.join("")}output o = a${CARDS};\n`);
writeFileSync(join(folder, "first.tgraph"), "let noise = fbm();\noutput o = noise;\n");

const launcher = process.env.TEXLOOM ?? join(ROOT, "texloom");
const server = spawn(launcher, ["edit", join(folder, "first.tgraph"), "--no-open"], {
  stdio: ["ignore", "pipe", "ignore"],
});
process.on("exit", () => server.kill());
const browser = await launchChromium(SOFTWARE_COMPOSITING);
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(() => sessionStorage.setItem("text", "true"));
  await page.goto(String(await once(server.stdout, "data")).trim());
  await report(page, process.argv.length > 2 ? process.argv.slice(2) : all);
} finally {
  await browser.close();
  server.kill();
  await once(server, "exit");
  rmSync(folder, { recursive: true });
}

// Measures how soon the preview follows a save: node benchmark/reload.js [GRAPH...]. Without graphs it takes the
// examples. A graph needs an output `albedo` and no file but the library's. It prints a Markdown table.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { launchChromium } from "../testing/chromium.js";

/** @import { Browser, Page } from "playwright-core" */

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SAVES = 5;
const PATIENCE_MILLISECONDS = 120_000;
const QUIET_MILLISECONDS = 1000;

/** @param {Page} page */
async function untilIdle(page) {
  do {
    await page.waitForTimeout(QUIET_MILLISECONDS);
  } while ((await page.locator("[aria-busy=true]").count()) > 0);
}

/**
 * The milliseconds from a save until the page has the new shader, and until it shows the new maps.
 * @param {Page} page
 * @param {string} file
 * @param {string} text
 */
async function timeSave(page, file, text) {
  const maps = await page.evaluateHandle(() => {
    const seen = { at: 0 };
    new MutationObserver(() => (seen.at ||= Date.now())).observe(document.querySelector("#outputs canvas") ?? document, {
      attributes: true,
    });
    performance.clearResourceTimings();
    return seen;
  });
  const saved = Date.now();
  writeFileSync(file, text);
  await page.waitForFunction((seen) => seen.at > 0, maps, { polling: 200 });
  const shader = await page.evaluate(() => {
    const [first] = performance.getEntriesByName(`${location.origin}/api/compile`);
    return performance.timeOrigin + first.startTime + first.duration;
  });
  return { shader: shader - saved, maps: (await maps.jsonValue()).at - saved };
}

/**
 * @param {Browser} browser
 * @param {string} graph
 */
async function timeSaves(browser, graph) {
  const text = readFileSync(graph, "utf8");
  const folder = mkdtempSync(join(tmpdir(), "texloom-"));
  const file = join(folder, basename(graph));
  writeFileSync(file, text);
  const server = spawn(join(ROOT, "texloom"), ["preview", file, "--no-open"], { stdio: ["ignore", "pipe", "ignore"] });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await page.goto(String(await once(server.stdout, "data")).trim());
    await page.locator("#outputs canvas").first().waitFor();
    const times = [];
    for (let save = 1; save <= SAVES; save++) {
      await untilIdle(page);
      times.push(await timeSave(page, file, text.replace(/(output albedo =)([^;]*);/, `$1 0.9${save} * ($2);`)));
    }
    return times;
  } finally {
    await page.close();
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

/** @param {number[]} milliseconds */
function medianAndWorst(milliseconds) {
  const sorted = milliseconds.map(Math.round).sort((a, b) => a - b);
  return `${sorted[sorted.length >> 1]} | ${sorted.at(-1)}`;
}

const examples = readdirSync(join(ROOT, "examples")).map((name) => join(ROOT, "examples", name));
const browser = await launchChromium();
try {
  console.log("| graph | shader, median ms | worst | maps, median ms | worst |\n| --- | --- | --- | --- | --- |");
  for (const graph of process.argv.length > 2 ? process.argv.slice(2) : examples) {
    const times = await timeSaves(browser, graph);
    const columns = [times.map(({ shader }) => shader), times.map(({ maps }) => maps)].map(medianAndWorst);
    console.log(`| ${basename(graph, ".tgraph")} | ${columns.join(" | ")} |`);
  }
} finally {
  await browser.close();
}

// Changes panel.tgraph from the page and from outside.

import assert from "node:assert/strict";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { eventually, page, pixel, press, requests, says, settled, shows, slider } from "./page.js";

const GRAPH = "panel.tgraph";
const BASE = ".card[data-name=base]";
const original = readFileSync(GRAPH, "utf8");

/** @param {string} text as Notepad once saved it */
const encoded = (text) => Buffer.from(`\ufeff${text.replaceAll(/\r?\n/g, "\r\n")}`, "utf16le");
const compiles = () => requests.filter((url) => url.endsWith("/api/compile")).length;

test("users' words stay text", async () => {
  await says("#about", /A <b>plain<\/b> panel/);
  await says("#parameters", /How <i>bright<\/i> it is/);
  await page.locator(BASE).hover();
  await says("#tooltip", /Multiplies a picture by a colour\. <img src=x/);
  assert.equal(await page.locator("b, #parameters i, img[src=x]").count(), 0);
});

test("a slider and a check box change the picture and the thumbnails without a compile", async () => {
  await shows("#picture", [51, 51, 0, 255]);
  await shows(`${BASE} canvas`, [51, 51, 0, 255]);
  await settled();
  const before = compiles();
  await slider("level").fill("0.8");
  await page.getByRole("checkbox", { name: "lamp" }).check();
  await shows("#picture", [204, 204, 255, 255]);
  await shows(`${BASE} canvas`, [204, 204, 255, 255]);
  assert.equal(compiles(), before);
  await press("Revert");
  await shows("#picture", [51, 51, 0, 255]);
  assert.equal(await slider("level").inputValue(), "0.2");
});

test("the maps are exported as PNG, with the colour of what is transparent", async () => {
  await page.getByLabel("dye", { exact: true }).fill("#3366cc");
  await page.locator("#export-size").selectOption("256");
  const dyed = page.waitForEvent("download", (download) => download.suggestedFilename() === "panel_dyed.png");
  await press("Export PNG");
  const png = readFileSync(await (await dyed).path());
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4));
  assert.deepEqual([...rows.subarray(1, 5)], [0x33, 0x66, 0xcc, 0]);
  const decodedWidth = await page.evaluate(
    async (bytes) => (await createImageBitmap(new Blob([Uint8Array.from(bytes)]))).width,
    [...png],
  );
  assert.equal(decodedWidth, 256);
});

test("an instance is shown large, and its arguments can be changed", async () => {
  await page.locator(BASE).click();
  await says("#showing", /base/);
  await slider("amount").fill("0.5");
  await shows("#picture", [26, 26, 0, 255]);
  await page.getByRole("combobox", { name: "mode" }).selectOption("inverted");
  await shows("#picture", [229, 229, 255, 255]);
});

test("unsaved values outlive an editor's save, and Save changes only them", async () => {
  const rewritten = original.replace("plain", "matt");
  writeFileSync("draft", encoded(rewritten));
  renameSync("draft", GRAPH);
  await says("#about", /matt/);
  await slider("level").fill("0.4");
  await press("Save");
  const saved = rewritten
    .replace("0.2;", "0.4;")
    .replace("#ff0000", "#3366cc")
    .replace("amount: 1.0", "amount: 0.5, mode: inverted");
  await eventually(async () => assert.deepEqual(readFileSync(GRAPH), encoded(saved)));
  await eventually(async () => assert.ok(await page.locator("#save").isDisabled()));
  await shows("#picture", [204, 204, 255, 255]);
});

test("a broken node shows its line and leaves the picture, until it is mended", async () => {
  const node = readFileSync("tint.glsl", "utf8");
  writeFileSync("tint.glsl", node.replace("* amount", "* amuont"));
  await says("#problems", /tint\.glsl:18:[^]*vec3 tinted = GAIN \* amuont/);
  assert.deepEqual(await pixel("#picture"), [204, 204, 255, 255]);
  writeFileSync("gain.inc", "const float GAIN = 2.0;");
  writeFileSync("tint.glsl", node);
  await shows("#picture", [153, 153, 255, 255]);
  await says("#status", /Live/);
});

test("Save refuses a file that has changed, and lint warnings stand beside errors", async () => {
  writeFileSync(GRAPH, `${original}\nlet idle = uv.x * 2.0;`);
  await says("#problems", /idle/);
  const broken = `${original}\nlet = 1;`;
  writeFileSync(GRAPH, broken);
  await says("#status", /1 error, 1 warning/);
  await slider("level").fill("0.9");
  await press("Save");
  await says("#problems", /nothing was saved: .* has changed since it was read/);
  assert.equal(readFileSync(GRAPH, "utf8"), broken);
});

test("the code of another target has the controls' values, and can be copied and downloaded", async () => {
  await press("Code");
  await page.locator("#target").selectOption("compute");
  await says("#code", /local_size_x[^]*level = 0\.9;/);
  const code = await page.locator("#code").textContent();
  await press("Copy");
  await says("#copy", /Copied/);
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), code);
  const download = page.waitForEvent("download");
  await press("Download");
  assert.equal((await download).suggestedFilename(), "panel.comp");
  assert.equal(readFileSync(await (await download).path(), "utf8"), code);
});

test("a shader that could hang the browser is not drawn unasked", async () => {
  const links = Array.from({ length: 7 }, (_, i) => `let b${i + 1} = scatter(source: b${i});`);
  writeFileSync(GRAPH, `use "scatter.glsl"; let b0 = uv.x * uv.y; ${links.join("")} output color = b7;`);
  await says("#notice", /samples a pixel, and is so large that drawing it may hang the browser/);
});

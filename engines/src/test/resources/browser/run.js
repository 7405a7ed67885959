// Draws the jobs of jobs.json in the current folder, and leaves <name>.floats or <name>.error for each.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { launchChromium } from "../../../../../test-support/chromium.js";

const ROOT = new URL("../../../../../", import.meta.url);
const FOLDER = "/engines/src/test/resources/browser";

/** @type {Record<string, string>} */
const MODULES = {
  function: "webgl",
  shadertoy: "webgl",
  webgl_plan: "webgl",
  compute: "webgpu",
  webgpu_plan: "webgpu",
};

/**
 * A binary glTF file in Base64, if Khronos's validator finds no error and nothing to warn of.
 * @param {Buffer} file
 */
async function validated(file) {
  const { issues } = await createRequire(new URL("test-support/", ROOT))("gltf-validator").validateBytes(
    new Uint8Array(file),
  );
  if (issues.numErrors + issues.numWarnings > 0) {
    throw new Error(JSON.stringify(issues.messages));
  }
  return file.toString("base64");
}

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  // The page is served from the checkout without a socket. WebGPU wants a secure origin, which localhost is.
  await page.route("**/*", (route) => {
    const path = fileURLToPath(new URL(`.${new URL(route.request().url()).pathname}`, ROOT));
    return route.fulfill({ path }).catch(() => route.abort());
  });
  await page.goto(`http://localhost${FOLDER}/page.html`);

  /** @type {import("./job.js").Job[]} */
  const jobs = JSON.parse(readFileSync("jobs.json", "utf8"));
  for (const job of jobs) {
    try {
      if (job.host === "gltf") {
        job.text = await validated(readFileSync(job.text));
      }
      const floats = await page.evaluate(
        async ([module, text]) => {
          const job = JSON.parse(text);
          /** @type {Float32Array[]} */
          const pictures = await (await import(module)).draw(job);
          const bytes = new Uint8Array(Float32Array.from(pictures.flatMap((picture) => [...picture])).buffer);
          return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
        },
        [`${FOLDER}/${MODULES[job.host] ?? job.host}.js`, JSON.stringify(job)],
      );
      writeFileSync(`${job.name}.floats`, Buffer.from(floats, "base64"));
    } catch (error) {
      writeFileSync(`${job.name}.error`, String(error));
    }
  }
} finally {
  await browser.close();
}

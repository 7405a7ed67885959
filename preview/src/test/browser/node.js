// Previews tint.glsl alone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { address, eventually, page, pixel, says, shows, slider } from "./page.js";

test("a node reads a test picture, and its parameters have controls but no Save", async () => {
  await eventually(async () =>
    assert.notDeepEqual(await pixel("#picture", 0.875, 0.875), await pixel("#picture", 0.01, 0.01)),
  );
  const [red, green, blue] = await pixel("#picture", 0.875, 0.875);
  await slider("amount").fill("0.5");
  await shows("#picture", [red / 2, green / 2, blue / 2, 255], 0.875, 0.875);
  assert.ok(await page.locator("#save").isHidden());
});

test("without the token the page says what to do", async () => {
  await page.goto(new URL(address).origin);
  await says("#problems", /open the whole address/);
});

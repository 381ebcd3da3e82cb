import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { awaitRun, bootRom, buildCartridge, matchScreenshot } from "../../tools/test/index.js";
import { folderWith } from "../cli/process.js";

const SCRIPT = `
  for (let line = 1; line <= 30; line++) {
    console.log("\\x1b[1mLine\\x1b[0m " + line + (line % 7 ? "" : ", which is too long for one row of the screen"));
    for (const end = performance.now() + 50; performance.now() < end; );
  }`;
const BODY = { top: 42, bottom: 174 };

/** Without the heading, and the footer's clock. */
function body(ds) {
  const { data, width } = ds.screenshot("top");
  const rows = data.slice(4 * width * BODY.top, 4 * width * BODY.bottom);
  return { width, height: BODY.bottom - BODY.top, data: rows };
}

test("what a script prints is on the top screen as it runs, and can be scrolled back", async () => {
  const file = join(folderWith({ "lines.js": SCRIPT }), "lines.js");
  const ds = await bootRom((await buildCartridge({ puzzles: [file] })).rom);
  const seen = new Set();
  const look = () => seen.add(Buffer.from(body(ds).data).toString("latin1"));
  const glance = () => ds.frame % 12 === 0 && look();
  expect(awaitRun(ds, 10, () => {}, glance)).toBe(true);
  expect(seen.size).toBeGreaterThan(6);
  ds.step(4);
  matchScreenshot(body(ds), packagePath("test/typescript/references/printed.png"));
  ds.press("Select");
  matchScreenshot(body(ds), packagePath("test/typescript/references/printed-earlier.png"));
  ds.press("Y");
  ds.press("B");
  ds.press("A");
  expect(awaitRun(ds, 10, () => {})).toBe(true);
  ds.close();
});

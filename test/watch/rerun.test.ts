import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeWhole } from "../../tools/base/cache.js";
import { importedFiles } from "../../tools/workbench/watch/imports.js";
import { rerunOnChange } from "../../tools/workbench/watch/rerun.js";
import { scratchFolder } from "../scratch.js";

const soon = (read) => expect.poll(read, { timeout: 30_000 });

/** Notes what the file holds at each run. "bad" fails the run. */
async function follow(file: string, during = async () => {}) {
  const seen: string[] = [];
  const stop = await rerunOnChange({
    files: () => [file],
    async run() {
      const text = existsSync(file) ? readFileSync(file, "utf8") : "missing";
      if (text === "bad") throw new Error("failed");
      seen.push(text);
      await during();
    },
    failed: (error) => seen.push(error.message),
  });
  onTestFinished(stop);
  return () => seen.at(-1);
}

test("a save in place or by renaming runs the job again, after a failure too", async () => {
  const file = join(scratchFolder(), "day[1].ts");
  writeFileSync(file, "one");
  const last = await follow(file);
  expect(last()).toBe("one");
  writeWhole(file, "bad");
  await soon(last).toBe("failed");
  writeFileSync(file, "two");
  await soon(last).toBe("two");
});

test("a file is noticed when it appears in a folder that did not exist", async () => {
  const file = join(scratchFolder(), "inputs", "2023", "07.txt");
  const last = await follow(file);
  expect(last()).toBe("missing");
  writeWhole(file, "here");
  await soon(last).toBe("here");
});

test("a save during a run is not lost", async () => {
  const file = join(scratchFolder(), "solver.ts");
  writeFileSync(file, "first");
  const saves = ["second"];
  const last = await follow(file, async () => {
    for (const text of saves.splice(0)) writeFileSync(file, text);
  });
  await soon(last).toBe("second");
});

test("imports are followed through folders, cycles, pictures and missing files", () => {
  const folder = scratchFolder();
  writeWhole(join(folder, "main.ts"), 'import { a } from "./lib";\nimport "./later";\nbroken(');
  writeWhole(join(folder, "lib/index.ts"), 'export * from "../main";\nimport p from "./p.png";');
  const paths = (...names) => names.map((name) => join(folder, name));
  const files = importedFiles(join(folder, "main.ts"));
  expect(files.filter((file) => existsSync(file))).toEqual(paths("main.ts", "lib/index.ts"));
  // A missing import is watched under each name that would satisfy it.
  const missing = paths("lib/p.png", "later.ts", "later.js", "later/index.ts");
  expect(files).toEqual(expect.arrayContaining(missing));
});

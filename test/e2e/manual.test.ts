// Follows docs/getting-started.md from the top: runs each `sh` block, saves each block that has a
// title as that file, and looks for each `output` block in what the command before it printed.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, inject, test } from "vitest";
import { writeWhole } from "../../tools/base/cache.js";
import { start } from "../cli/process.js";
import { scratchFolder } from "../scratch.js";
import { shell } from "./installed.js";

const BLOCK = /^```(\w+)(?: title="(.+)")?\n([\s\S]*?)^```$/gm;
const ENDLESS = /^npx tinsel (watch|play)\b/;

/** Runs a command that never ends until it has done its first job, and then presses Ctrl+C. */
async function interrupt(cwd: string, line: string): Promise<string> {
  const { child, prints, ended } = start(line, [], { cwd, shell: true, detached: true });
  try {
    await prints(/Waiting for a save|Loaded |Error/);
  } finally {
    process.kill(-child.pid, "SIGINT");
  }
  const { stdout, stderr } = await ended;
  expect(stderr).not.toContain("Error");
  return stdout;
}

/** The screenshot example fails once, as it writes its reference. */
async function runTestingExamples(project: string) {
  const page = readFileSync(join(inject("repository"), "docs/testing.md"), "utf8");
  const examples = [...page.matchAll(BLOCK)].map(([, , , body]) => body);
  for (const [index, body] of examples.entries()) {
    writeWhole(join(project, `test/example-${index}.test.ts`), body);
  }
  const line = "npx vitest run --maxWorkers=1 example-";
  const { stderr } = await start(line, [], { cwd: project, shell: true }).ended;
  expect(stderr).toContain("Wrote the missing reference");
  expect(await shell(project, line)).toContain(`${examples.length} passed`);
  await shell(project, "npm run types");
}

test("every command in the guide runs, and prints what the guide shows", async () => {
  const root = scratchFolder();
  await shell(root, `git clone --quiet "${inject("repository")}" tinsel`);
  let cwd = join(root, "tinsel");
  let printed = "";
  const guide = readFileSync(join(cwd, "docs/getting-started.md"), "utf8");
  for (const [, language, title, body] of guide.matchAll(BLOCK)) {
    if (title) {
      writeWhole(join(cwd, title), body);
    } else if (language === "output") {
      expect(printed).toContain(body.trim());
    } else {
      expect(language).toBe("sh");
      for (const line of body.trim().split("\n")) {
        if (line.startsWith("cd ")) cwd = resolve(cwd, line.slice("cd ".length));
        else printed = await (ENDLESS.test(line) ? interrupt : shell)(cwd, line);
      }
    }
  }
  for (const rom of ["my-puzzles/roms/advent.nds", "my-game/roms/my-game.nds"]) {
    expect(readFileSync(join(root, rom)).length).toBeGreaterThan(0);
  }
  await runTestingExamples(join(root, "my-game"));
});

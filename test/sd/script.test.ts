import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";
import { folderWith } from "../cli/process.js";
import { Fat, makeImage } from "./fat.js";

const SCRIPT = packagePath("test/programs/card-script.mjs");
const NOTE = "notes/today/b é.txt";

test("a script has the card's input as it was saved, and does in /sd what it does in Node", async () => {
  const source = readFileSync(SCRIPT, "utf8").replaceAll("/sd/", "sd/");
  const cwd = folderWith({ "script.mjs": source, "sd/old.txt": "old" });
  const expected = execFileSync(process.execPath, ["script.mjs"], { cwd, input: "a \n\nb  " });

  const sd = makeImage({ "old.txt": "old", "tinsel/inputs/card-script.txt": "a \r\n\r\nb  " });
  const { output } = await runSolver(SCRIPT, undefined, { sd, on: "desmume", log() {} });
  expect(output).toBe(expected.toString());
  expect(new Fat(sd).text(NOTE)).toBe(readFileSync(join(cwd, "sd", NOTE), "utf8"));
  expect(new Fat(sd).text("tinsel/answers.tsv")).toContain("\ttrue false\t");
  expect(new Fat(sd).lostClusters()).toBe(0);
});

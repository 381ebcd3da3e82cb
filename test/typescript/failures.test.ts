// What stops a build or a run says why, at the user's line.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runSolver } from "../../tools/test/index.js";
import { scratchFolder } from "../scratch.js";
import { programPath } from "./oracle.js";

const FILE = programPath("failing/crashes.ts");
const LINES = readFileSync(FILE, "utf8").split("\n");
const failureOf = (file, input, options) =>
  runSolver(file, input, { language: "typescript", ...options }).catch((error) => error.toJSON());
const lineOf = (name) => LINES.findIndex((line) => line.endsWith(`// ${name}`)) + 1;

describe.each(["melonds", "node"])("on %s", (on) => {
  test.each(["undefined", "library", "rejected"])(
    "an uncaught error is Node's: %s",
    async (input) => {
      const { part1 } = await import(FILE);
      const thrown = await (async () => part1(input))().catch(String);
      const failure = await failureOf(FILE, input, { on });
      expect(failure).toMatchObject({ kind: "trap", line: lineOf(input) });
      expect(failure.message).toContain(thrown);
      expect(failure.file).toMatch(/crashes\.ts$/);
    },
  );

  test("a built-in that was never named stops the run, and is not undefined", async () => {
    const failure = await failureOf(FILE, "unnamed", { on });
    expect(failure).toMatchObject({ kind: "trap", line: lineOf("unnamed") });
    expect(failure.message).toMatch(/cbrt .* not linked/);
  });
});

test.each(["stack", "memory"])("running out of %s is named", async (kind) => {
  expect(await failureOf(FILE, kind)).toMatchObject({ kind, line: lineOf(kind) });
});

test.each([
  ['eval("1")', /eval is not supported/],
  ['new Function("return 1")', /Function is not supported/],
  ["new Proxy({}, {})", /Proxy is not supported/],
  ["new Intl.Collator()", /Intl is not supported/],
  ['fetch("/")', /fetch is not supported/],
  ['require("node:worker_threads")', /worker_threads/],
  ["const x = ;", /SyntaxError/],
])("%s is refused when it is built", async (code, reason) => {
  const file = join(scratchFolder(), "refused.ts");
  writeFileSync(file, `console.log(1);\n\n${code}\n`);
  const failure = await failureOf(file, "x", { on: "node" });
  expect(failure).toMatchObject({ kind: "compile", line: 3 });
  expect(failure.message).toMatch(reason);
});

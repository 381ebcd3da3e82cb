import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";

const FILE = "test/programs/compiler/crashes.ts";
const LINES = readFileSync(packagePath(FILE), "utf8").split("\n");

/** The input, then the kind, the function and the start of the message. */
const CRASHES = [
  ["index", "trap", "Shelf.take", "Index out of range"],
  ["division", "trap", "share", "Division by zero"],
  ["assert", "trap", "part1", "Assertion failed"],
  ["memory", "memory", "hoard", "Out of memory"],
  ["stack", "stack", "dive", "Stack overflow: the recursion goes too deep"],
  ["todo-why", "trap", "giveUp", "Not written yet: the hard part"],
  ["todo", "trap", "giveUp", "Not written yet"],
  ["unimplemented", "trap", "giveUp", "Not implemented"],
  ["unimplemented-why", "trap", "giveUp", "Not implemented: 17 cases"],
  ["unreachable", "trap", "giveUp", "Reached code that should be unreachable"],
  ["unreachable-why", "trap", "giveUp", "Reached code that should be unreachable: état 🎄"],
  ["overflow", "trap", "part1", "Integer overflow"],
  ["assert-why", "trap", "part1", "it must be positive"],
  ["throw", "trap", "part1", "no throw"],
  ["null", "trap", "part1", "Unexpected 'null' (not assigned or failed cast)"],
  ["key", "trap", "part1", "Key does not exist"],
  ["callback", "trap", "part1 (callback)", "Assertion failed"],
  ["wild", "trap", "part1", "Memory access out of bounds"],
  ["known", "trap", "part1", "Index out of range"],
  ["huge", "memory", "part1", "Out of memory"],
];

function expected([input, kind, name, reason]) {
  const line = LINES.findIndex((text) => text.endsWith(`// ${input}`)) + 1;
  const message = `${reason}, in ${name} at ${FILE}:${line}`;
  return { kind, message, line, file: FILE, function: name };
}

const failure = (input, options) =>
  runSolver(packagePath(FILE), input, { timeout: 5, ...options }).catch((error) => error.toJSON());

describe.each(["melonds", "desmume", "node"])("on %s", (on) => {
  // The rest differ only in their words, which no emulator has a part in.
  const crashes = on === "desmume" ? CRASHES.slice(1, 6) : CRASHES;

  test.each(crashes)("the crash %s has its kind, function, file and line", async (...crash) => {
    expect(await failure(crash[0], { on })).toEqual(expected(crash));
  });

  test("an endless loop ends as a timeout", async () => {
    expect(await failure("spin", { on, timeout: 0.1 })).toMatchObject({ kind: "timeout" });
  });

  test("console.log and trace reach the host; Math.random and performance.now work", async () => {
    const lines = [];
    const log = (line) => lines.push(line);
    const { part1 } = await runSolver(packagePath(FILE), "talk", { on, log });
    const traces = ["trace: none", "trace: some 1.5, -2, 1e+21"];
    expect(lines).toEqual(["plain é 🎄", "x".repeat(1500), "shown", ...traces]);
    expect(part1).toBe("20");
  });

  test("the command prints the crash as JSON, and exits with 1", () => {
    const args = [packagePath("bin/tinsel.js"), "run", FILE, "-", "--on", on, "--json"];
    const options = { cwd: packagePath(), input: "index", encoding: "utf8" };
    const { status, stdout } = spawnSync(process.execPath, args, options);
    expect(JSON.parse(stdout)).toEqual({ error: expected(CRASHES[0]) });
    expect(status).toBe(1);
  });
});

test.each(["melonds", "desmume"])("a CPU exception shows the registers in %s", async (on) => {
  const { kind, message } = await failure("exception", { on });
  expect(kind).toBe("trap");
  expect(message).toMatch(/^CPU exception: undefined instruction\. (r\d+=[\da-f]{8} ){13}sp=023f7/);
  expect(message).toMatch(/=e7f000f0 .* pc=0100\w{4} cpsr=\w{6}5f$/);
});

test("a debug build catches an unchecked access far outside its array", async () => {
  const crash = ["unchecked", "trap", "part1", "Memory access out of bounds"];
  expect(await failure("unchecked", { debug: true })).toEqual(expected(crash));
});

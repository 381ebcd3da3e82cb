import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";

function spec(folder, ...options) {
  const script = ["--import", "./bin/typescript.js", "tools/repo/spec/main.ts"];
  const args = [...script, packagePath("test/compiler/wast", folder), ...options];
  const run = spawnSync(process.execPath, args, { cwd: packagePath(), encoding: "utf8" });
  return { ...run, lines: run.stdout.trimEnd().split("\n") };
}

test.each(["melonds", "desmume"])("true assertions pass in %s, and skips have reasons", (on) => {
  const { status, lines } = spec("right", "--on", on);
  expect(lines.filter((line) => /^(SKIPPED|FAILED)/.test(line))).toEqual([
    "SKIPPED 1: Only functions are exported on the DS.",
    "SKIPPED 1: The DS build does not support SIMD.",
    "SKIPPED 1: The DS build does not support the import elsewhere.f.",
    "SKIPPED 1: It may depend on a module that imports from this one.",
    "SKIPPED 1: The module has used more of its memory than the DS has RAM for.",
  ]);
  expect(lines.at(-1)).toBe("26 passed, 0 failed, 5 skipped");
  expect(status).toBe(0);
});

test("each wrong expectation fails, as do an endless call and a broken file", () => {
  const { status, lines } = spec("wrong", "--timeout", "0.2");
  expect(lines.filter((line) => line.startsWith("FAILED"))).toEqual([
    "FAILED cut-off.wast: line 1: a ( is never closed",
    ...[
      '6 "divide": expected [0x3], got [0x2]',
      '7 "divide": expected [0x0], got the trap "Division by zero"',
      '8 "divide": expected the trap "integer divide by zero", got [0x2]',
      '9 "divide": expected the trap "integer overflow", got the trap "Division by zero"',
      '10 "same": expected [0x8000000000000000], got [0x0]',
      '11 "same": expected [0x7ff8000000000000], got [0x7ff8000000000001]',
      '12 "same": expected [0x7ff8000000000000], got [0x7ff0000000000001]',
      '13 "spin": it never ended',
    ].map((failure) => `FAILED expectations.wast:${failure}`),
  ]);
  expect(lines.at(-1)).toBe("1 passed, 9 failed, 0 skipped");
  expect(status).toBe(1);
});

test("a folder without scripts is wrong usage, not a pass", () => {
  const { status, stderr } = spec(".");
  expect(stderr).toContain("is not a folder with .wast files");
  expect(status).toBe(2);
});

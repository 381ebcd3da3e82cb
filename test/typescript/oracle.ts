// Node is the oracle: a program must print on our hosts what it prints there.

import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";

/** A Node with the built-ins that Node 20 lacks, for the programs whose names start with "newer-". */
export const NEWER_NODE =
  process.env.TINSEL_NEWER_NODE ?? ("union" in Set.prototype ? process.execPath : undefined);

export function programPath(name) {
  return packagePath("test", "programs", "typescript", name);
}

export function nodeOutput(file, input = "", node = process.execPath) {
  const loader = pathToFileURL(packagePath("bin", "typescript.js")).href;
  const options = { input, encoding: "utf8", maxBuffer: 1 << 28 };
  return execFileSync(node, ["--import", loader, file], options);
}

/** `options` are those of `runSolver`, with `input`, and `node` for another oracle. */
export async function expectSameAsNode(file, { input, node, ...options } = {}) {
  const expected = nodeOutput(file, input, node);
  const printed = [];
  const settings = { language: "typescript", timeout: 120, ...options };
  const print = (line) => printed.push(line);
  const { output } = await runSolver(file, input, { ...settings, print }).catch((error) => {
    error.message += `\nIts last lines:\n${printed.slice(-5).join("\n")}`;
    throw error;
  });
  expect(expected).not.toBe("");
  expect(output.split("\n")).toEqual(expected.split("\n"));
}

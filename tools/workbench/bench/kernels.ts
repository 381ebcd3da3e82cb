// The kernels of bench/kernels/: their names, their inputs, and their C.

import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../../base/paths.js";
import { buildFromC } from "../../toolchain/build/module.js";
import type { Linked } from "../../toolchain/link/index.js";

const TEXT_LINES = 6000;

export function kernelPath(...path: string[]): string {
  return packagePath("bench", "kernels", ...path);
}

export function kernelNames(): string[] {
  return readdirSync(kernelPath()).flatMap((file) =>
    file.endsWith(".c") ? [file.slice(0, -2)] : [],
  );
}

/** With no prefixes, all the names. */
export function startingWith(names: string[], prefixes: string[]): string[] {
  return names.filter(
    (name) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix)),
  );
}

export function buildKernelInC(name: string): Promise<Linked> {
  const header = readFileSync(kernelPath("kernel.h"), "utf8").replace("#pragma once", "");
  const text = readFileSync(kernelPath(`${name}.c`), "utf8").replace('#include "kernel.h"', header);
  return buildFromC(text, "overlay", "plain");
}

export function kernelInput(name: string): string {
  return name === "parse" ? linesOfNumbers() : "\n";
}

/** Signed numbers of one to six digits, one to eight a line. */
function linesOfNumbers(): string {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  const number = (): number => below(10 ** (1 + below(6))) * (below(4) === 0 ? -1 : 1);
  const line = (): string => `${Array.from({ length: 1 + below(8) }, number).join(" ")}\n`;
  return Array.from({ length: TEXT_LINES }, line).join("");
}

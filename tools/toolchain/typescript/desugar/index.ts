// From a file to its IR.

import type { Module } from "../ir/module.js";
import { readKernel } from "../parse/kernel.js";
import { parse } from "../parse/syntax.js";
import type { Source } from "../sources.js";
import { Builder } from "./builder.js";
import { desugarLibrary } from "./library.js";
import { desugarScript } from "./script.js";

export function desugar(source: Source): Module {
  if (source.role === "kernel") return readKernel(source);
  const b = new Builder(source, parse(source));
  return b.isLibrary ? desugarLibrary(b) : desugarScript(b);
}

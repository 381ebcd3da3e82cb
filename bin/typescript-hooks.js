// Module hooks that touch .ts files only. General loaders such as tsx also scan every JavaScript
// module, which takes 15 s for Binaryen's.

import { existsSync, readFileSync } from "node:fs";
import { transform } from "esbuild";

export function resolve(specifier, context, next) {
  if (context.parentURL?.endsWith(".ts") && /^[./].*\.js$/.test(specifier)) {
    const source = new URL(specifier.replace(/js$/, "ts"), context.parentURL);
    if (existsSync(source)) return next(source.href, context);
  }
  return next(specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const { code } = await transform(readFileSync(new URL(url)), {
    loader: "ts",
    target: "node20",
    sourcefile: url,
    sourcemap: "inline",
  });
  return { format: "module", source: code, shortCircuit: true };
}

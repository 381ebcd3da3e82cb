// Module hooks that touch .ts files only. General loaders such as tsx also scan every JavaScript
// module, which takes 15 s for Binaryen's. What they make is kept in node_modules/.cache.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CACHE = fileURLToPath(new URL("../node_modules/.cache/tinsel", import.meta.url));
const SOURCE_MAPS = process.sourceMapsEnabled || process.execArgv.includes("--enable-source-maps");

export function resolve(specifier, context, next) {
  if (context.parentURL?.endsWith(".ts") && /^[./].*\.js$/.test(specifier)) {
    const source = new URL(specifier.replace(/js$/, "ts"), context.parentURL);
    if (existsSync(source)) return { url: source.href, format: "module", shortCircuit: true };
  }
  return next(specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  return { format: "module", source: await javaScriptOf(url), shortCircuit: true };
}

async function javaScriptOf(url) {
  const text = readFileSync(new URL(url));
  const key = createHash("sha1").update(`${url} ${SOURCE_MAPS}`).update(text).digest("hex");
  const kept = join(CACHE, key);
  if (existsSync(kept)) return readFileSync(kept, "utf8");
  const { transform } = await import("esbuild");
  const sourcemap = SOURCE_MAPS && "inline";
  const { code } = await transform(text, {
    loader: "ts",
    target: "node20",
    sourcefile: url,
    sourcemap,
  });
  try {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${kept}.${process.pid}`, code);
    renameSync(`${kept}.${process.pid}`, kept);
  } catch {
    // A checkout that cannot be written to just does this again next time.
  }
  return code;
}

// From a TypeScript file to a linked module, behind the cache.

import { contentKey } from "../../base/cache.js";
import type { SourcePlace } from "../../base/failure.js";
import type { Placement } from "../../base/memory-map.js";
import { type Compiled, type CompileRequest, placementOf } from "../compile/request.js";
import type { Dialect } from "../link/clang.js";
import { type Core, type Linked, linkCore, linkModule, linkObjects } from "../link/index.js";
import { type Lowered, lower } from "../lower/index.js";
import { translationUnit, unitHead } from "../lower/unit.js";
import { decodeWasm } from "../wasm/decode.js";
import { placesOf } from "../wasm/places.js";
import { backEndFingerprint } from "./fingerprint.js";
import { buildObjects } from "./objects.js";
import { keep, recall } from "./shelf.js";
import { buildWasm, cachedWasm, filesRead } from "./wasm.js";

export interface ModuleRequest extends CompileRequest {
  /** Checks the address and the alignment of every memory access. */
  debug?: boolean;
}

interface Native extends Linked {
  /** The TypeScript function that each line of source belongs to. */
  lines: Required<SourcePlace>[];
}

export interface BuiltModule extends Native {
  /** The files that it was built from. */
  sources: string[];
  exports: string[];
  /** For standard TypeScript: the places that its code says it is at, by number. */
  sites?: Required<SourcePlace>[];
}

let core: Promise<Core> | undefined;

export function buildCore(): Promise<Core> {
  const key = backEndFingerprint();
  core ??= Promise.resolve(
    recall<Core>("core", key) ?? linkCore().then((c) => keep("core", key, c)),
  );
  return core;
}

/** Builds a module that is written in C. */
export async function buildFromC(
  c: string,
  placement: Placement = "overlay",
  dialect: Dialect = "lowered",
): Promise<Linked> {
  const key = contentKey(backEndFingerprint(), placement, dialect, c);
  return (
    recall<Linked>("c", key) ??
    keep("c", key, await linkModule(c, placement, await buildCore(), dialect))
  );
}

function keyOf({ role, debug }: ModuleRequest, compiled: Compiled): string {
  const { wasm, mappings, files, types } = compiled;
  const facts = JSON.stringify([role, !!debug, files, types]);
  return contentKey(backEndFingerprint(), wasm, mappings, facts);
}

function describe(native: Native, compiled: Compiled): BuiltModule {
  const { exports, types } = compiled;
  return { ...native, sources: filesRead(compiled), exports, sites: types.javascript?.sites };
}

export function cachedModule(request: ModuleRequest): BuiltModule | undefined {
  const compiled = cachedWasm(request);
  const native = compiled && recall<Native>("native", keyOf(request, compiled));
  return native && describe(native, compiled);
}

/** The C that a compiled module is lowered to. */
export function lowerToC(
  request: ModuleRequest,
  compiled: Compiled,
): Pick<Lowered, "c" | "units" | "lines"> {
  const module = decodeWasm(compiled.wasm);
  const memory = request.debug ? "checked" : "direct";
  const lowered = lower(module, { memory, places: placesOf(compiled), types: compiled.types });
  const placement = placementOf(request.role);
  const units = lowered.units.map((unit) => ({
    ...unit,
    c: `${unitHead(placement)}\n${unit.c}\n`,
  }));
  return { c: translationUnit(module, lowered, placement), units, lines: lowered.lines };
}

export async function linkLowered(
  { c, units }: Pick<Lowered, "c" | "units">,
  placement: Placement,
): Promise<Linked> {
  if (units.length === 0) return linkModule(c, placement, await buildCore());
  const objects = await buildObjects([{ c, isBusy: true }, ...units]);
  const symbols = Object.assign({}, ...units.map((unit) => unit.symbols));
  return linkObjects(objects, placement, await buildCore(), symbols);
}

export async function buildModule(request: ModuleRequest): Promise<BuiltModule> {
  const compiled = await buildWasm(request);
  const key = keyOf(request, compiled);
  const cached = recall<Native>("native", key);
  if (cached) return describe(cached, compiled);
  const { lines, ...lowered } = lowerToC(request, compiled);
  const linked = await linkLowered(lowered, placementOf(request.role));
  return describe(keep("native", key, { ...linked, lines }), compiled);
}

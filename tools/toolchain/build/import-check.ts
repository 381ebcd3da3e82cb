// Refuses a module that needs a host, at the user's line that leads to the call.

import { TinselError } from "../../base/failure.js";
import type { Compiled } from "../compile/request.js";
import { locateSource } from "../compile/sources.js";
import { CallGraph } from "../lower/call-graph.js";
import { isBound } from "../lower/imports.js";
import { decodeWasm } from "../wasm/decode.js";
import { unsupported, type WasmFunction, type WasmModule } from "../wasm/module.js";
import { type Place, type Places, placesOf } from "../wasm/places.js";

const ADVICE: [RegExp, string][] = [
  [/^env\.(Date\.now|console\.time)/, "To measure time, use performance.now()."],
  [/^env\.crypto\./, "Math.random() works, but is not fit for secrets."],
];
const NO_HOST = "There is no JavaScript beside the program to supply it.";

export function checkImports(compiled: Compiled, entry: string): void {
  const module = decodeWasm(compiled.wasm);
  const missing = module.functions.find(({ imported }) => imported && !isBound(imported));
  if (!missing?.imported) return;
  const { imported } = missing;
  const advice = ADVICE.find(([pattern]) => pattern.test(imported))?.[1] ?? NO_HOST;
  const message = `${unsupported(`the import ${imported}`).message} ${advice}`;
  const place = firstUse(module, placesOf(compiled), missing);
  if (!place) throw new TinselError("compile", message);
  const file = locateSource(place.file.name, entry);
  throw new TinselError("compile", `${file}:${place.line}: ${message}`, { file, line: place.line });
}

/** The first call that leaves the user's code and comes to `wanted`. */
function firstUse(module: WasmModule, places: Places, wanted: WasmFunction): Place | undefined {
  const graph = new CallGraph(module);
  const isUsers = ({ file }: Place): boolean => file.origin === "user";
  const users = module.functions.filter((target) => places(target)?.some(isUsers));
  const barriers = new Set(users.map(({ index }) => index));
  const leadsThere = (callee: number): boolean =>
    callee === wanted.index ||
    (!barriers.has(callee) && graph.reachableFrom([callee], barriers).has(wanted.index));
  for (const user of users) {
    const position = user.body.findIndex((step) => graph.targets(step).some(leadsThere));
    // An inlined call lies before the instruction that takes its result.
    const all = places(user) ?? [];
    if (position >= 0) return all.slice(position).find(isUsers) ?? all.findLast(isUsers);
  }
  return undefined;
}

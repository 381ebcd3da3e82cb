// Where in the TypeScript each Wasm instruction came from.

import { decode } from "@jridgewell/sourcemap-codec";
import type { Compiled } from "../compile/request.js";
import type { SourceFile } from "../compile/sources.js";
import type { WasmFunction } from "./module.js";

export interface Place {
  file: SourceFile;
  line: number;
}

/** One for each instruction of a function's body; none at all if the compiler made it up. */
export type Places = (target: WasmFunction) => Place[] | undefined;

export function placesOf({ mappings, files }: Pick<Compiled, "mappings" | "files">): Places {
  const byOffset = new Map<number, Place>();
  for (const [offset, file, line] of decode(mappings)[0]) {
    if (file !== undefined && line !== undefined) {
      byOffset.set(offset, { file: files[file], line: line + 1 });
    }
  }
  return ({ body }) => {
    const first = body.find(({ offset }) => byOffset.has(offset));
    let place = first && byOffset.get(first.offset);
    if (!place) return undefined;
    // An instruction that the compiler added belongs with the one before it.
    const places: Place[] = [];
    for (const { offset } of body) {
      place = byOffset.get(offset) ?? place;
      places.push(place);
    }
    return places;
  };
}

/** How the front end spells a title in a name. */
const ESCAPES: Record<string, string> = { $d: ".", $c: " (callback)", $s: " " };

/** "~lib/tinsel-ds/puzzle/list/List<i32>#push" is "List.push". */
export function functionTitle(internalName: string): string {
  const compiled = /^__program\/\$(.*?)(\$\d+)+$/.exec(internalName)?.[1];
  if (compiled !== undefined) return compiled.replace(/\$[dcs]/g, (code) => ESCAPES[code]);
  if (internalName.startsWith("start:") && !internalName.includes("~anonymous")) return "top level";
  let name = internalName;
  while (/<[^<>]*>/.test(name)) name = name.replace(/<[^<>]*>/g, "");
  return name
    .slice(name.lastIndexOf("/") + 1)
    .replace(/#([gs]et:)?/, ".")
    .replace(/~anonymous\|\d+/g, " (callback)")
    .replace(/@(varargs|override)|\|\d+/g, "");
}

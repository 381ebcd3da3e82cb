// What AssemblyScript modules offer to TypeScript, behind the cache.

import { contentKey } from "../../base/cache.js";
import { describeModules } from "../compile/describe.js";
import type { Description, Wanted } from "../typescript/border/description.js";
import { areUnchanged } from "../typescript/project/reader.js";
import { compilerFingerprint } from "./fingerprint.js";
import { keep, recall } from "./shelf.js";

const SHELF = "border";

export function describeBorder(entry: string, wanted: Wanted[]): Description {
  const key = contentKey(compilerFingerprint(), entry, JSON.stringify(wanted));
  const known = recall<Description>(SHELF, key);
  if (known && areUnchanged(known.dependencies)) return known;
  return keep(SHELF, key, describeModules(entry, wanted));
}

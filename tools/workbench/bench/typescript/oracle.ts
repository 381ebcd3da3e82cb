// A benchmark's answers from Node itself, with nothing of Tinsel's compiler or runtime.

import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { typescript } from "../../../toolchain/typescript/api.js";

type Parts = Partial<Record<"part1" | "part2", (input: string | Uint8Array) => unknown>>;

export interface Expected {
  part1: string | null;
  part2: string | null;
}

/** The file may import only its neighbours. */
function load(file: string): Parts {
  const ts = typescript();
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(readFileSync(file, "utf8"), { compilerOptions });
  const exports: Parts = {};
  const require = (name: string): Parts => load(resolve(dirname(file), name.replace(/js$/, "ts")));
  new Function("exports", "require", outputText)(exports, require);
  return exports;
}

export function answersInNode(file: string, input: string | Uint8Array): Expected {
  const { part1, part2 } = load(file);
  return { part1: part1 ? String(part1(input)) : null, part2: part2 ? String(part2(input)) : null };
}

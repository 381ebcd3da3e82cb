// Tells whether a file uses a name that only AssemblyScript has.

import { typescript } from "../api.js";
import { forEachNode, parse } from "./outline.js";
import { declarationOf, isReference } from "./scope.js";

const NUMBER_TYPE = "(?:[iu](?:8|16|32|64|size)|f32|f64|bool)";
const OTHER_NAMES = `
  ASC_\\w+ [IU](?:8|16|32|64|size) F32 F64 v128 StaticArray Int64Array Uint64Array TypedArray
  JSMath NativeMath NativeMathf Mathf ERROR WARNING INFO abort assert trace seed memory heap table
  atomic abs min max ceil floor trunc nearest sqrt copysign clz ctz popcnt rotl rotr bswap select
  add sub mul div rem eq ne fmod fmodf load store reinterpret changetype unchecked instantiate
  call_indirect sizeof alignof offsetof idof nameof lengthof indexof valueof returnof nonnull native
  is(?:Array|ArrayLike|Boolean|Constant|Defined|Float|Function|Integer|Managed|Nullable)
  is(?:Reference|Signed|String|Vector|Void) inline lazy final unmanaged unsafe operator external
  __(?:heap_base|data_end|stack_pointer|new|renew|alloc|realloc|free|pin|unpin|collect)
  todo unimplemented unreachable`;
const NAMES = [NUMBER_TYPE, ...OTHER_NAMES.trim().split(/\s+/)].join("|");

const NAME = new RegExp(`^(?:${NAMES})$`);
const WORD = new RegExp(`(?<![\\w$])(?<![^.]\\.)(?:${NAMES})(?![\\w$])`);
const SIGNATURE = new RegExp(
  `^(?:export )?function \\w+\\([\\w\\s:,<>[\\]|]*(?:\\)\\s*)?: [\\w<]*\\b(${NUMBER_TYPE})\\b`,
  "m",
);

/** True of most AssemblyScript files, and of no other. It does not load TypeScript. */
export function isPlainlyAssemblyScript(text: string): boolean {
  const code = text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|`[^`]*`/g, "");
  const type = SIGNATURE.exec(code)?.[1];
  if (type === undefined) return false;
  const declaration = `\\b(?:type|interface|class|enum)\\s+${type}\\b|\\bimport\\b[^;"']*\\b${type}\\b`;
  return !new RegExp(declaration).test(code);
}

export function usesAssemblyScriptNames(path: string, text: string): boolean {
  if (!path.endsWith(".ts") || !WORD.test(text)) return false;
  if (isPlainlyAssemblyScript(text)) return true;
  const ts = typescript();
  let isFound = false;
  forEachNode(parse(path, text), (node) => {
    isFound ||=
      ts.isIdentifier(node) && NAME.test(node.text) && isReference(node) && !declarationOf(node);
  });
  return isFound;
}

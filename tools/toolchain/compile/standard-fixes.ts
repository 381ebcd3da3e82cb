// Corrections to AssemblyScript's library, made as it is read. They hold on Node as on the DS.

const CLEAR_REGAINED_SLOTS = (length: string): string =>
  `if (isManaged<T>() && ${length} > this.length_) memory.fill(this.dataStart + ` +
  `(<usize>this.length_ << alignof<T>()), 0, <usize>(${length} - this.length_) << alignof<T>());`;

/** By file: the text to find, and what takes its place on the same line. */
const FIXES: Record<string, [find: string, replacement: string][]> = {
  // An Array that shrinks leaves its references behind, and the collector frees their objects.
  // Growing again must not bring them back.
  array: [
    ["this.length_ = newLength;", `${CLEAR_REGAINED_SLOTS("newLength")} $&`],
    ["this.length_ = index + 1;", `${CLEAR_REGAINED_SLOTS("index")} $&`],
  ],
  // A template literal joins its values in a static array, which the collector must be told of.
  staticarray: [
    ["return joinStringArray(", "return __joining(changetype<usize>(this)), joinStringArray("],
  ],
  // replaceAll doubles its buffer once, however long the replacement, and writes past the end.
  string: [
    ["if (offset + chunk + replaceLen > outSize)", "while (offset + chunk + replaceLen > outSize)"],
    ["if (offset + rest > outSize)", "while (offset + rest > outSize)"],
  ],
  // Joining an i64[] of one item cuts it to 32 bits.
  "util/string": [["itoa64(<i32>value, 10)", "itoa64(<i64>value, 10)"]],
};

/** Strings are always filled, as they must be for the runtimes that do not zero. */
const UNCLEARED: [RegExp, string] = [
  /\b__new(?=\(.*idof<(string|String|ArrayBuffer)>\(\)\))/g,
  "__newUncleared",
];

/** Loaded before the check, the elements' address leaves a loop whenever the length does. */
const EARLY_START: [RegExp, string] = [
  /(if \(<u32>index >= <u32>this\.byteLength.*\n.*)this\.dataStart/g,
  "const start = __early(this.dataStart); $1start",
];

/** By file: changes that only gain speed. */
const TUNINGS: Record<string, [find: RegExp, replacement: string][]> = {
  array: [[/if \((<u32>index >= <u32>this.length_)\) \{/g, "if (__unlikely($1)) {"]],
  // See tools/toolchain/lower/views.ts.
  typedarray: [[/super\((length, alignof<\w+>\(\))\);/g, "__reserveView($1); $&"], EARLY_START],
  string: [UNCLEARED],
  "util/string": [UNCLEARED],
  "util/number": [UNCLEARED],
};

export function fixStandardFile(name: string, text: string): string {
  const changes = [...(FIXES[name] ?? []), ...(TUNINGS[name] ?? [])];
  return changes.reduce((fixed, [find, replacement]) => {
    const changed = fixed.replace(find, replacement);
    if (changed === fixed) throw new Error(`AssemblyScript's ${name}.ts has no "${find}".`);
    return changed;
  }, text);
}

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

/** These fill every string and buffer that they make, as they must for runtimes that do not zero. */
const FILLERS = new Set(["string", "util/string", "util/number"]);
const NEW_LEAF = /\b__new(?=\(.*idof<(string|String|ArrayBuffer)>\(\)\))/g;

export function fixStandardFile(name: string, original: string): string {
  const text = FILLERS.has(name) ? original.replace(NEW_LEAF, "__newUncleared") : original;
  return (FIXES[name] ?? []).reduce((fixed, [find, replacement]) => {
    if (!fixed.includes(find)) throw new Error(`AssemblyScript's ${name}.ts has no "${find}".`);
    return fixed.replace(find, replacement);
  }, text);
}

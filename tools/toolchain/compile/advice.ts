// What to write in place of the TypeScript that AssemblyScript lacks: a sentence, then an example.
// The tests compile every example.

export const ADVICE = {
  forOf: [
    "There is no for...of. Loop over the indices:",
    "for (let i = 0; i < lines.length; i++) {",
    "  const line = lines[i];",
    "}",
  ],
  mapEntries: [
    "A Map or a Set has no entries to loop over. keys() and values() give arrays:",
    "const keys = counts.keys();",
    "for (let i = 0; i < keys.length; i++) total += counts.get(keys[i]);",
  ],
  objectAsMap: [
    "An object has fixed fields, so there is no for...in, `in`, Record or Object.keys. Use a Map:",
    "const ages = new Map<string, i32>();",
    "if (ages.has(text)) total += ages.get(text);",
  ],
  destructuring: [
    "There is no destructuring. Name each part:",
    'const parts = text.split(",");',
    "const left = parts[0];",
    "const right = parts[1];",
  ],
  swap: [
    "There is no destructuring. Assign one at a time:",
    "const first = values[0];",
    "values[0] = values[1];",
    "values[1] = first;",
  ],
  closure: [
    "There are no closures: a function cannot use the local variables of the one around it.\n" +
      "Pass the value as a parameter, move the variable to the top level, or write the loop out:",
    "for (let i = 0; i < values.length; i++) total += values[i];",
  ],
  regExp: [
    "There are no regular expressions. Use split, indexOf or startsWith with a string, or a Scanner:",
    'import { Scanner } from "tinsel-ds/puzzle";',
    "const scanner = Scanner.fromText(text);",
    'scanner.expectText("move ");',
    "const count = scanner.unsigned();",
  ],
  exceptions: [
    "There is no try/catch: a throw ends the run. Test first, and report bad input by its line:",
    'import { inputError } from "tinsel-ds/puzzle";',
    'if (!counts.has(text)) inputError(1, "expected a known name");',
  ],
  spread: [
    "There is no spread or Array.from. Use slice, concat or a loop:",
    "const copy = values.slice();",
    'const letters = text.split("");',
    "let largest = values[0];",
    "for (let i = 1; i < values.length; i++) largest = max(largest, values[i]);",
  ],
  any: [
    "Every value has one type, known when compiling. Name it, or make the function generic:",
    "function last<T>(items: T[]): T {",
    "  return items[items.length - 1];",
    "}",
  ],
  undefined: [
    "There is no undefined. An object may be null; a number needs a default or a spare value:",
    "let name: string | null = null;",
    "const count = counts.has(text) ? counts.get(text) : -1;",
  ],
  union: [
    "The only union is a class or string with null. Use an enum, or classes with a common base:",
    "enum Turn { Left, Right }",
  ],
  nullCheck: [
    "Put a value that may be null in a local variable, and test that. There is no ?., ?? or ||=:",
    "const name = nickname;",
    "total = name === null ? 0 : name.length;",
  ],
  record: [
    "Object types and tuples must be classes:",
    "class Point { x: i32 = 0; y: i32 = 0; }",
    "const corner: Point = { x: 1, y: 2 };",
  ],
  async: [
    "There are no async functions or generators. Return the value, or an array of them:",
    "function neighbours(cell: i32): i32[] {",
    "  return [cell - 1, cell + 1];",
    "}",
  ],
  label: [
    "There are no labels. Move the loops into a function and return from it, or use a flag:",
    "let found = false;",
    "for (let i = 0; i < lines.length && !found; i++) found = lines[i].includes(text);",
  ],
  missingType: [
    "Parameters, results, fields and variables with no first value need their type written out:",
    "function double(value: i32): i32 {",
    "  return 2 * value;",
    "}",
  ],
  conversion: [
    "Numbers and strings convert only when told to:",
    "const value = i32.parse(text);",
    "const shown = value.toString();",
  ],
  typeArgument: [
    "This type argument cannot be inferred. Write it out:",
    "const seen = new Set<string>();",
    "const lengths = lines.map<i32>((line) => line.length);",
  ],
  bigInt: ["There is no BigInt. i64 and u64 hold 64 bits:", "const large: i64 = 10_000_000_000;"],
  number: [
    "`number`, Math, parseInt and Infinity are 64-bit floats, which the DS works out in software.\n" +
      "Use i32 or i64 and the integer functions, or cast with i32(value):",
    "const distance: i32 = abs(i32.parse(text) - total);",
    "const best = min(distance, i32.MAX_VALUE);",
  ],
} satisfies Record<string, [text: string, ...example: string[]]>;

export type Topic = keyof typeof ADVICE;

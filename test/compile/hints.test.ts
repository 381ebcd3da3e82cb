import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ADVICE } from "../../tools/toolchain/compile/advice.js";
import { compile } from "../../tools/toolchain/compile/index.js";
import { scratchFolder } from "../scratch.js";

const VARIABLES =
  'let text = ""; let lines = [text]; let values = [1]; let total = 0; ' +
  "let counts = new Map<string, i32>(); let nickname: string | null = null;";

/** The compile error for a statement on line 3 of a solver. */
function errorOf(statement: string) {
  const entry = join(scratchFolder(), "solver.ts");
  const head = "export function part1(input: string): i32 {";
  writeFileSync(entry, `${VARIABLES}\n${head}\n  ${statement}\n  return total;\n}\n`);
  try {
    compile({ entry, role: "solver" });
  } catch (error) {
    return error;
  }
}

test.each([
  ["forOf", "for (const value of values) total += value;"],
  ["mapEntries", "for (const [key, value] of counts) total += value;"],
  ["mapEntries", "counts.entries();"],
  ["objectAsMap", "for (const key in counts) total++;"],
  ["objectAsMap", "const ages: Record<string, i32> = {};"],
  ["destructuring", 'const [left, right] = input.split(",");'],
  ["destructuring", "const { length } = input;"],
  ["destructuring", "values.map(([x, y]) => x);"],
  ["swap", "[values[0], values[1]] = [values[1], values[0]];"],
  ["closure", "let sum = 0; values.forEach((value) => { sum += value; });"],
  ["regExp", "input.split(/ +/);"],
  ["regExp", "input.match(/a/g);"],
  ["regExp", 'const pattern = new RegExp("a");'],
  ["regExp", 'RegExp("a");'],
  ["exceptions", "try { total = 1; } catch (error) { total = 2; }"],
  ["exceptions", "try { total = 1; } catch { total = 2; }"],
  ["spread", "const copy = [...values];"],
  ["spread", "Math.max(...values);"],
  ["any", "const value: any = 1;"],
  ["undefined", "if (values[0] === undefined) total++;"],
  ["undefined", "let name: string | undefined = input;"],
  ["union", "let value: string | i32 = 1;"],
  ["nullCheck", "total = nickname?.length;"],
  ["nullCheck", "total = counts.get(input) ?? 0;"],
  ["nullCheck", "total = nickname.length;"],
  ["record", "const corner = { x: 1, y: 2 };"],
  ["record", "const pair: [i32, i32] = [1, 2];"],
  ["async", "await total;"],
  ["label", "outer: for (;;) break outer;"],
  ["missingType", "const double = (value) => 2 * value;"],
  ["missingType", "let later;"],
  ["conversion", "total = Number(input);"],
  ["conversion", "lines.map(Number);"],
  ["conversion", 'text = "total " + total;'],
  ["typeArgument", "const seen = new Set();"],
  ["bigInt", "const large = 10n;"],
  ["number", "total = parseInt(input);"],
])("the advice on %s follows %s", (topic, statement) => {
  const error = errorOf(statement);
  expect(error).toMatchObject({ kind: "compile", line: 3 });
  expect(error.message).toContain(ADVICE[topic][0]);
});

test("an ordinary slip gets no advice, whatever its strings and comments say", () => {
  const { message } = errorOf('total = "a?.b" + ; // const [x] = await y');
  expect(message).toMatch(/Expression expected.*\n.*\n *\^+$/);
});

test("the word RegExp is allowed in a string or a comment", () => {
  expect(errorOf('text = "new RegExp"; // RegExp')).toBeUndefined();
});

test("every example compiles", () => {
  const folder = scratchFolder();
  const imports = Object.entries(ADVICE).map(([topic, [, ...example]]) => {
    const declares = example.some((line) => /^(function|class|enum) /.test(line));
    const imported = example.filter((line) => line.startsWith("import "));
    const statements = example.slice(imported.length);
    const body = declares ? statements : ["function use(): void {", ...statements, "}", "use();"];
    writeFileSync(join(folder, `${topic}.ts`), [...imported, VARIABLES, ...body].join("\n"));
    return `import "./${topic}";`;
  });
  const entry = join(folder, "main.ts");
  writeFileSync(entry, `${imports.join("\n")}\nexport function main(): void {}\n`);
  const { files } = compile({ entry, role: "program" });
  expect(files.map(({ name }) => name)).toContain("regExp.ts");
});

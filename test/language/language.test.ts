import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder } from "../../tools/base/files.js";
import { packagePath } from "../../tools/base/paths.js";
import { languageOf } from "../../tools/toolchain/build/language.js";
import { folderWith } from "../cli/process.js";

const solver = (body) => `export function part1(input: string): number { ${body} }`;
const PLAIN = solver("return input.length / 2;");
const DECLARED = { "tinsel.json": '{ "language": "typescript" }' };
const RELEASED = { "src/tsconfig.json": '{ "extends": "tinsel-ds/tsconfig.json" }' };
const HELPER = { "half.ts": "export function half(n: i32): i32 { return n / 2; }" };
const WITH_HELPER = `import { half } from "./half";\n${solver("return half(7);")}`;
const WITH_LIBRARY = `import { progress } from "tinsel-ds/puzzle";\n${PLAIN}`;

const judge = (text, others = {}, request = {}) => {
  const entry = join(folderWith({ "a.ts": text, ...others }), "a.ts");
  return languageOf({ entry, role: "solver", ...request });
};

test.each([
  ["a number type", "export function part1(input: string): i32 { return 1; }"],
  ["a cast", solver("return <i32>input.length;")],
  ["the global min", solver("return min(1, 2);")],
  ["min outside the scope that declares it", `function f(min: number) {}\n${solver("min(1, 2);")}`],
  ["a decorator", `@inline function f(): void {}\n${PLAIN}`],
  ["StaticArray, whatever the project declares", solver("new StaticArray(1);"), DECLARED],
  ["an import of the library", WITH_LIBRARY],
  ["an import of an AssemblyScript file", WITH_HELPER, HELPER],
  ["a file that imports one", 'export { part1 } from "./b";', { "b.ts": WITH_HELPER, ...HELPER }],
  ["a project from the first release", PLAIN, RELEASED],
  ["type errors that AssemblyScript takes", solver("return String.UTF8.byteLength(input);")],
])("%s makes a file AssemblyScript", async (_, text, others) => {
  expect(await judge(text, others)).toBe("assemblyscript");
});

test.each([
  ["nothing special", PLAIN],
  ["no part1", "console.log(7 / 2);"],
  ["its own min and max", `const { min } = Math;\n${solver("for (const max of []) min(max);")}`],
  ["its own u8", "type u8 = number;\nexport function part1(input: string): u8 { return 1; }"],
  ["such names as members", solver("const o = { i32: 1, min: 2 }; return o.i32 + Math.abs(1);")],
  ["such names in text", `/*\nfunction f(a: i32): i32 {}\n*/\n${solver('"unchecked"; return 1;')}`],
  ["type errors that AssemblyScript refuses too", solver("const n: number = input; return n;")],
  ["the library, in a project that declares it", WITH_LIBRARY, DECLARED],
  ["an AssemblyScript import, in such a project", WITH_HELPER, { ...HELPER, ...DECLARED }],
])("a file with %s is TypeScript", async (_, text, others) => {
  expect(await judge(text, others)).toBe("typescript");
});

test("the option settles it", async () => {
  expect(await judge(PLAIN, DECLARED, { language: "assemblyscript" })).toBe("assemblyscript");
  expect(await judge(WITH_LIBRARY, RELEASED, { language: "typescript" })).toBe("typescript");
});

test("a verdict lasts only as long as the files that led to it", async () => {
  const folder = folderWith({ "a.ts": WITH_HELPER, ...HELPER });
  const request = { entry: join(folder, "a.ts"), role: "solver" };
  expect(await languageOf(request)).toBe("assemblyscript");
  writeFileSync(join(folder, "half.ts"), "export function half(n) { return n / 2; }");
  expect(await languageOf(request)).toBe("typescript");
});

test("a project that declares an unknown language is refused", async () => {
  const verdict = judge(PLAIN, { "tinsel.json": '{ "language": "rust" }' });
  await expect(verdict).rejects.toThrow(/tinsel\.json: "language" must be/);
});

test("the package's own solvers and kernels are AssemblyScript", async () => {
  const folders = ["src/solvers", "bench/kernels", "test/programs/compiler", "test/programs/menu"];
  const entries = folders
    .flatMap((folder) => [...filesUnder(packagePath(folder)).values()])
    .filter((path) => path.endsWith(".ts") && basename(dirname(path)) !== "typescript")
    .filter((path) => /export .*part1/.test(readFileSync(path, "utf8")));
  expect(entries.length).toBeGreaterThan(70);
  for (const entry of entries) {
    expect(await languageOf({ entry, role: "solver" }), entry).toBe("assemblyscript");
  }
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { kernelFile } from "../../tools/workbench/bench/typescript/against-c.js";
import { programFile } from "../../tools/workbench/bench/typescript/index.js";
import { inputFor, PROGRAMS } from "../../tools/workbench/bench/typescript/inputs.js";
import { checkAnswers } from "../../tools/workbench/bench/typescript/measure.js";
import { answersInNode } from "../../tools/workbench/bench/typescript/oracle.js";
import { folderWith, tinselJson } from "../cli/process.js";

test.each(PROGRAMS)("the input of %s is the same each time, and gives it work to do", (name) => {
  expect(inputFor(name)).toBe(inputFor(name));
  for (const answer of Object.values(answersInNode(programFile(name), inputFor(name)))) {
    expect(answer).toMatch(/^[1-9]\d+$|,/);
  }
});

test("an answer that is not Node's fails the benchmark", () => {
  const check = () => checkAnswers("sum", { part1: "1", part2: "3" }, { part1: "1", part2: "2" });
  expect(check).toThrow("sum: part2 is 3, and not 2.");
});

test("bench --typescript times what is named in both emulators, and writes its section", async () => {
  const cwd = folderWith({ "page.md": "Before\n" });
  const args = ["bench", "--typescript", "kernels/sort", "--write", "page.md"];
  const { json } = await tinselJson(args, { cwd });
  const result = answersInNode(kernelFile("sort"), "").part1;
  expect(json).toMatchObject({
    programs: [],
    kernels: [{ kernel: "sort", result }],
    oneLine: null,
  });
  const [{ ms, cMs }] = json.kernels;
  expect(ms.desmume).not.toBe(ms.melonds);
  expect(json.geometricMean.melonds).toBeCloseTo(ms.melonds / cMs.melonds);
  expect(readFileSync(join(cwd, "page.md"), "utf8")).toMatch(
    /^Before\n.*\(page-typescript\.svg\).*\| sort \|.*geometric mean/s,
  );
  expect(readFileSync(join(cwd, "page-typescript.svg"), "utf8")).toContain(">sort<");
});

test("bench --typescript lists its benchmarks when a name is unknown", async () => {
  const { status, json } = await tinselJson(["bench", "--typescript", "lists", "nothing"]);
  expect(status).not.toBe(0);
  expect(JSON.stringify(json)).toMatch(/no benchmark nothing\..*lists.*kernels\/sort/);
});

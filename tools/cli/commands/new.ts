// tinsel new: a solver with its sample and its test.

import { dirname, resolve } from "node:path";
import { TinselError, UsageError } from "../../base/failure.js";
import { packageRoot } from "../../base/paths.js";
import {
  declaredLanguage,
  type Language,
  PROJECT_FILE,
} from "../../toolchain/typescript/dialect/declaration.js";
import {
  createFiles,
  describeOutcome,
  isTaken,
  readTemplate,
} from "../../workbench/project/scaffold.js";
import { puzzlesIn } from "../../workbench/puzzles/catalog.js";

/** Only these characters, since an id becomes a path and a string in generated code. */
const ID = /^([a-z0-9][a-z0-9_-]{0,39})\/([a-z0-9][a-z0-9_-]{0,39})$/;
const DAY = /^(?:day)?0*(\d+)$/;

export function addSolver(typed: string, options: { language?: Language } = {}): void {
  const [, group, name] = ID.exec(typed) ?? [];
  if (!group) {
    throw new UsageError(
      `${typed} is not an id. Give YEAR/DAY, such as 2023/07, or GROUP/NAME in lower-case letters,` +
        " digits and dashes, such as mine/sudoku.",
    );
  }
  const day = DAY.exec(name)?.[1].padStart(2, "0");
  const id = `${group}/${day ?? name}`;
  const stem = `solvers/${group}/${day ? `day${day}` : name}`;
  const solver = `src/${stem}.ts`;
  if (isTaken(solver)) throw new TinselError("input", `${solver} exists already. It is untouched.`);
  const isBuiltIn = puzzlesIn(packageRoot).some((puzzle) => puzzle.id === id);

  const usual = process.cwd() === packageRoot ? "assemblyscript" : "typescript";
  const declared = declaredLanguage(dirname(resolve(solver)));
  if (declared === "assemblyscript" && options.language === "typescript") {
    const advice = `{ "language": "typescript" } in a ${PROJECT_FILE} in src/solvers/${group}`;
    throw new UsageError(`This project is in AssemblyScript. For TypeScript, save ${advice}.`);
  }
  const template = readTemplate("puzzle", options.language ?? declared ?? usual);
  const fill = (file: string): string => String(template.get(file)).replaceAll("PUZZLE_ID", id);
  const files = new Map([
    [solver, fill("solver.ts")],
    [`src/${stem}.txt`, fill("sample.txt")],
    [`test/${stem}.test.ts`, fill("test.ts")],
  ]);
  console.log(describeOutcome(createFiles(".", files)));
  if (isBuiltIn) console.log(`\nIn this project it takes the place of the built-in ${id}.`);
  console.log(`\nSave your input as inputs/${id}.txt, then:\n  npx tinsel watch ${id}`);
}

// Finds solvers by their place: src/solvers/2024/day01.ts is 2024/01, and
// src/solvers/classic/phone.ts is classic/phone. A project's own come before the built-in ones.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { TinselError, UsageError } from "../../base/failure.js";
import { isFile } from "../../base/files.js";
import { packageRoot } from "../../base/paths.js";
import type { Puzzle } from "../../toolchain/build/puzzle.js";
import { CODE_FILE } from "../../toolchain/typescript/project/paths.js";
import { nearest } from "./nearest.js";

export type { Puzzle };

const TITLE = /^export const title(?:: string)? = (["'])(.*)\1;?\s*$/m;

/** Other files than .ts are solvers only if they are named after a day. */
const SOLVER_NAME = /^[^.].*(?<!\.test|\.d)\.ts$|^day\d+\.[cm]?[jt]s$/;

/** Where the sample of a solver's file would be. */
export function sampleOf(file: string): string {
  return file.replace(CODE_FILE, ".txt");
}

function describe(file: string): Puzzle {
  const name = basename(file).replace(CODE_FILE, "");
  const group = dirname(file);
  const inCollection = basename(dirname(group)) === "solvers";
  const id = inCollection ? `${basename(group)}/${name.replace(/^day(?=\d+$)/, "")}` : name;
  const title = TITLE.exec(readFileSync(file, "utf8"))?.[2].replace(/\\(.)/g, "$1") ?? "";
  const sample = sampleOf(file);
  return { id, title, file, sample: existsSync(sample) ? sample : undefined };
}

/** The puzzles of one project, in order. */
export function puzzlesIn(root: string): Puzzle[] {
  const solvers = join(root, "src", "solvers");
  if (!existsSync(solvers)) return [];
  return readdirSync(solvers, { withFileTypes: true })
    .filter((group) => group.isDirectory())
    .flatMap(({ name: group }) =>
      readdirSync(join(solvers, group))
        .filter((name) => SOLVER_NAME.test(name))
        .filter(
          (name, _, all) => name.endsWith(".ts") || !all.includes(name.replace(CODE_FILE, ".ts")),
        )
        .map((name) => describe(join(solvers, group, name))),
    )
    .sort(byId);
}

function byId(a: Puzzle, b: Puzzle): number {
  return a.id < b.id ? -1 : Number(a.id > b.id);
}

export function listPuzzles(): Puzzle[] {
  const roots = new Set([packageRoot, process.cwd()]);
  const all = [...roots].flatMap(puzzlesIn).map((puzzle) => [puzzle.id, puzzle] as const);
  return [...new Map(all).values()].sort(byId);
}

/** Takes an id or the path of a solver's file. */
export function findPuzzle(name: string): Puzzle {
  if (CODE_FILE.test(name)) {
    if (isFile(name)) return describe(resolve(name));
    throw new TinselError("input", `There is no solver file ${name}.`);
  }
  const puzzles = listPuzzles();
  const id = name.replace(/\/(?:day)?0?(\d)$/, "/0$1").replace(/\/day(?=\d+$)/, "/");
  const found = puzzles.find((puzzle) => puzzle.id === id);
  if (found) return found;
  throw unknownPuzzle(name, puzzles);
}

/** The puzzles that the names stand for, in order. Each is a file, an id or the start of ids. */
export function selectPuzzles(names: string[]): Puzzle[] {
  const puzzles = listPuzzles();
  const chosen = names.flatMap((name) => {
    const exact = puzzles.filter(({ id }) => id === name);
    const matches = exact.length > 0 ? exact : puzzles.filter(({ id }) => id.startsWith(name));
    return matches.length > 0 ? matches : [findPuzzle(name)];
  });
  return [...new Map(chosen.map((puzzle) => [puzzle.file, puzzle])).values()].sort(byId);
}

function unknownPuzzle(name: string, puzzles: Puzzle[]): UsageError {
  const ids = puzzles.map(({ id }) => id);
  const choices = nearest(name, ids, 3).join(", ");
  return new UsageError(`There is no puzzle ${name}. Nearest: ${choices}. "tinsel list" has all.`);
}

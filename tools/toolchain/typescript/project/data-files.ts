// Finds the data files that a program names. Its paths are worked out only as it runs, so a file
// counts as named if the program's strings can spell its name.

import { existsSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Outline } from "./outline.js";
import { CODE_FILE, foldersAbove, isDataName } from "./paths.js";
import type { Reader } from "./reader.js";
import { numbersIn, Speller } from "./speller.js";

export interface DataFiles {
  /** The file most like an input, and its copies. The cartridge's input stands for them. */
  inputs: string[];
  /** The text of the others by their paths, or null if it cannot be packed. */
  packed: Map<string, string | null>;
  /** So many of those, the first, are equally like an input. Whichever is read first is replaced. */
  rivals: number;
  /** The names of files that the program spells out, and that are not there. */
  missingNames: string[];
  /** Whether it names an input, there or not. */
  namesInput: boolean;
  /** The folders that a relative path may be meant from. */
  bases: string[];
}

export const NO_FILES: DataFiles = {
  inputs: [],
  packed: new Map(),
  rivals: 0,
  missingNames: [],
  namesInput: false,
  bases: [],
};

const MAX_DEPTH = 4;
const MAX_PACKED_BYTES = 256 * 1024;
const CALLED_INPUT = 400;
const FILE_NAME = /^[\w-]+\.[a-z]{2,5}$/i;
const INPUT_NAME = /^[\w-]*input[\w-]*\.\w+$|^input\d?$/i;
const PROJECT_MARKS = [".git", "package.json", "deno.json"];
/** src/js/node/disk.ts knows these words too. */
const LIKE_AN_EXAMPLE = /example|sample|test|demo|small/i;

export function findDataFiles(
  entry: string,
  outlines: Map<string, Outline>,
  imported: Set<string>,
  reader: Reader,
): DataFiles {
  const strings = [...outlines.values()].flatMap((outline) => outline.strings);
  const usesRunner = [...outlines.values()].some(({ imports }) =>
    imports.some(({ specifier }) => specifier === "aocrunner"),
  );
  if (usesRunner) strings.push("input.txt");
  const paths = strings.filter((text) => /^[^\n\0]{1,200}$/.test(text));
  const folders = projectFolders(dirname(entry));
  const bases = [...new Set([process.cwd(), ...folders])];
  const starts = new Set([...bases, ...[...outlines.keys()].map((path) => dirname(path))]);

  const ownName = relative(folders[folders.length - 1], entry).replace(CODE_FILE, "");
  const speller = new Speller(paths, ownName);
  const written = [...starts].flatMap((start) => paths.map((path) => resolve(start, path)));
  // The cache must see a file come or go.
  for (const path of written.filter((name) => /\w\.(txt|in)$/.test(name)))
    reader.list(dirname(path));
  const spelt = [...starts].flatMap((start) => filesSpelt(start, speller, reader));
  const named = [...new Set([...imported, ...written, ...spelt])].filter(isData);

  const rank = (path: string): number => likenessToInput(path, entry, ownName);
  named.sort((a, b) => rank(b) - rank(a));
  const names = [...paths, ...imported].map((path) => basename(path));
  const foundNames = new Set(named.flatMap((path) => path.split(sep)));
  const unfound = [...new Set(names)].filter((name) => !foundNames.has(name));
  const missingNames = unfound.filter((name) => FILE_NAME.test(name) && isDataName(name));
  const lacksInput = unfound.some((name) => INPUT_NAME.test(name) && !LIKE_AN_EXAMPLE.test(name));

  // Beside a missing input, what is there is an example or a table, unless it is called an input too.
  const [best] = named;
  const isInput = best && !best.endsWith(".json") && (!lacksInput || rank(best) > CALLED_INPUT / 2);
  const tied = isInput ? named.filter((path) => rank(path) === rank(best)) : [];
  const areCopies =
    tied.length < 2 || tied.every((path) => reader.text(path) === reader.text(best));
  const inputs = areCopies ? tied : [];
  return {
    inputs,
    packed: pack(named.slice(inputs.length), reader),
    rivals: areCopies ? 0 : tied.length,
    missingNames,
    namesInput: lacksInput || (tied.length > 0 && !isExample(best, entry)),
    bases,
  };
}

/** From the entry's folder up to the project's own, or the one above if there is no project. */
function projectFolders(folder: string): string[] {
  const above = foldersAbove(folder);
  const isTop = (path: string): boolean => PROJECT_MARKS.some((m) => existsSync(join(path, m)));
  const repository = above.findIndex((path) => existsSync(join(path, ".git")));
  const top = repository >= 0 ? repository : above.findIndex(isTop);
  return above.slice(0, top >= 0 ? top + 1 : 2);
}

function filesSpelt(folder: string, speller: Speller, reader: Reader, depth = 1): string[] {
  return reader.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (!speller.canSpell(name, false)) return [];
    if (!statusOf(path)?.isDirectory()) return [path];
    const goesOn = depth < MAX_DEPTH && speller.canSpell(name, true);
    return goesOn ? filesSpelt(path, speller, reader, depth + 1) : [];
  });
}

function isData(path: string): boolean {
  if (!isDataName(basename(path)) || /^\/(dev|proc)\//.test(path)) return false;
  return statusOf(path)?.isFile() ?? false;
}

/** Any string may come here, and most are not even paths. */
function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isExample(path: string, entry: string): boolean {
  return LIKE_AN_EXAMPLE.test(isAbsolute(path) ? relative(dirname(entry), path) : path);
}

function likenessToInput(path: string, entry: string, ownName: string): number {
  const near = relative(dirname(entry), path);
  const own = numbersIn(ownName);
  const foreignNumbers = numbersIn(near).filter(
    (number) => number > 2 && !own.includes(number),
  ).length;
  const hasOwnNumber = numbersIn(basename(path)).some(
    (number) => number > 2 && own.includes(number),
  );
  const scores = [
    isExample(path, entry) ? -1000 : 0,
    path.endsWith(".json") ? -500 : 0,
    /input/i.test(near) ? CALLED_INPUT : /puzzle|real|data|day|\.in$/i.test(near) ? 50 : 0,
    -20 * foreignNumbers,
    hasOwnNumber ? 1 : 0,
    -4 * near.split(/[\\/]/).length,
    /^input(\.\w+)?$/i.test(basename(path)) ? 2 : 0,
  ];
  return scores.reduce((sum, score) => sum + score);
}

/** Leaves out the text of what is not UTF-8, and of what there is no room for. */
function pack(paths: string[], reader: Reader): DataFiles["packed"] {
  const packed: DataFiles["packed"] = new Map();
  let room = MAX_PACKED_BYTES;
  for (const path of paths) {
    const text = statSync(path).size <= room ? reader.text(path) : undefined;
    const isText = text !== undefined && !/[\0\uFFFD]/.test(text);
    room -= isText ? text.length : 0;
    packed.set(path, isText ? text.replaceAll("\r\n", "\n") : null);
  }
  return packed;
}

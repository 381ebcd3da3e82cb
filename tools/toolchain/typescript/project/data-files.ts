// Finds the data files that a program names. Its paths are worked out only as it runs, so a file
// counts as named if the program's strings can spell its name.

import { existsSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Outline } from "./outline.js";
import { CODE_FILE, foldersAbove, isDataName } from "./paths.js";
import type { Reader } from "./reader.js";
import { numbersIn, Speller } from "./speller.js";

export interface DataFiles {
  /** The one that is most like the input. It is not packed: the cartridge's input stands for it. */
  inputFile?: string;
  /** The text of the others, by their paths. */
  packed: Map<string, string>;
  /** The folders that a relative path may be meant from. */
  bases: string[];
}

const MAX_DEPTH = 4;
const MAX_PACKED_BYTES = 256 * 1024;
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
  const [inputFile, ...others] = named.sort((a, b) => rank(b) - rank(a));
  // An example that is all there is stays an example, if the program names an input as well.
  const lacksInput =
    inputFile !== undefined &&
    isExample(inputFile, entry) &&
    [...paths, ...imported].some((path) => /input/i.test(path) && !isExample(path, entry));
  if (lacksInput) return { packed: pack(named, reader), bases };
  return { inputFile, packed: pack(others, reader), bases };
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
  const foreignNumbers = numbersIn(near).filter((number) => !own.includes(number)).length;
  const scores = [
    isExample(path, entry) ? -1000 : 0,
    path.endsWith(".json") ? -500 : 0,
    /input/i.test(near) ? 200 : /puzzle|real|data|day|\.in$/i.test(near) ? 100 : 0,
    -20 * foreignNumbers,
    -4 * near.split(/[\\/]/).length,
    /^input(\.\w+)?$/i.test(basename(path)) ? 2 : 0,
  ];
  return scores.reduce((sum, score) => sum + score);
}

/** Leaves out what is not UTF-8 text, and what there is no room for. */
function pack(paths: string[], reader: Reader): Map<string, string> {
  const packed = new Map<string, string>();
  let room = MAX_PACKED_BYTES;
  for (const path of paths) {
    if (statSync(path).size > room) continue;
    const text = reader.text(path);
    if (text === undefined || /[\0\uFFFD]/.test(text)) continue;
    room -= text.length;
    packed.set(path, text.replaceAll("\r\n", "\n"));
  }
  return packed;
}

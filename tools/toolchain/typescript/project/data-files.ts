// Finds the data files that a program names. Its paths are worked out only as it runs, so a file
// counts as named if the program's strings can spell its name.

import { type Dirent, existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Outline } from "./outline.js";
import { CODE_FILE, foldersAbove } from "./paths.js";
import type { Reader } from "./reader.js";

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
const NOT_DATA = /^(package(-lock)?|[jt]sconfig|deno)\.json$|\.(md|map|lock|nds|elf|png|gif)$/i;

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
  // The cache must see a file appear, and `watch` too.
  for (const path of written) if (/\w\.(txt|in)$/.test(path) && !existsSync(path)) reader.has(path);
  const spelt = [...starts].flatMap((start) => filesSpelt(start, speller, MAX_DEPTH));
  const absolute = paths.filter((path) => isAbsolute(path));
  const named = [...new Set([...imported, ...written, ...absolute, ...spelt])].filter(isData);

  const rank = (path: string): number => likenessToInput(path, entry, ownName);
  const [inputFile, ...others] = named.sort((a, b) => rank(b) - rank(a));
  // An example that is all there is stays an example, if the program names an input as well.
  const lacksInput =
    inputFile !== undefined &&
    isExample(inputFile, entry) &&
    [...paths, ...imported].some((path) => /input/i.test(path) && !isExample(path, entry));
  if (lacksInput) return { packed: pack(named, reader), bases };
  if (inputFile) reader.has(inputFile);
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

function numbersIn(text: string): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}

/** Puts names together from the pieces of a program's strings, and of its own path. */
class Speller {
  readonly #pieces: Set<string>;
  readonly #numbers: Set<number>;

  constructor(strings: string[], ownName: string) {
    this.#pieces = new Set([...strings, ownName].flatMap((text) => text.split(/[\\/]/)));
    this.#numbers = new Set([1, 2, ...numbersIn(ownName)]);
  }

  /** A part's number, or the day's, may stand between the pieces. */
  canSpell(name: string, isFolder: boolean): boolean {
    const reached = new Set([0]);
    for (const start of reached) {
      for (let end = start + 1; end <= name.length; end++) {
        if (this.#pieces.has(name.slice(start, end))) reached.add(end);
      }
      const digits = /^\d+/.exec(name.slice(start))?.[0];
      const isWhole = digits !== undefined && !/\d/.test(name[start - 1] ?? "");
      const isOurs = isWhole && this.#numbers.has(Number(digits));
      if (isOurs && !(isFolder && digits.length > 1 && !this.#isOwn(digits))) {
        reached.add(start + digits.length);
      }
    }
    return reached.has(name.length);
  }

  #isOwn(digits: string): boolean {
    return Number(digits) > 2 || [...this.#pieces].some((piece) => piece.includes(digits));
  }
}

function filesSpelt(folder: string, speller: Speller, depth: number): string[] {
  return entriesOf(folder).flatMap((item) => {
    const path = join(folder, item.name);
    const isFolder = item.isDirectory();
    if (item.name === "node_modules" || !speller.canSpell(item.name, isFolder)) return [];
    if (!isFolder) return [path];
    return depth > 1 ? filesSpelt(path, speller, depth - 1) : [];
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

function isData(path: string): boolean {
  const name = basename(path);
  if (CODE_FILE.test(name) || NOT_DATA.test(name) || name.startsWith(".")) return false;
  if (/^\/(dev|proc)\//.test(path)) return false;
  try {
    return statSync(path).isFile();
  } catch {
    return false;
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

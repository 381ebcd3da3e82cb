// Reads answers.tsv: a heading row, then a puzzle, a file and two answers on each row.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TinselError } from "../../base/failure.js";
import { decodeText } from "../input/encoding.js";
import { type Settings, splitSetting } from "./settings.js";

export interface AnswerRow {
  puzzle: string;
  /** Relative to the folder. */
  file: string;
  /** Null for an empty cell: no answer, or an empty one. */
  part1: string | null;
  part2: string | null;
  /** From the column "constants", which may be left out. */
  set: Settings;
  /** From the column "input_crc32", in a row that a DS saved. */
  crc?: number;
}

const COLUMNS = ["puzzle", "file", "part1", "part2"];

export function readAnswerRows(folder: string): AnswerRow[] {
  const path = join(folder, "answers.tsv");
  const refuse = (line: number, problem: string): TinselError =>
    new TinselError("input", `${path}, line ${line}: ${problem}`, { line });
  const [heading, ...lines] = readText(path).split(/\r\n|\r|\n/);
  const names = heading.split("\t").map((name) => name.trim().toLowerCase());
  const places = COLUMNS.map((name) => names.indexOf(name));
  if (places.includes(-1)) {
    throw refuse(1, `the first row must name the columns ${COLUMNS.join(", ")}, between tabs.`);
  }
  return lines.flatMap((line, index) => {
    if (line.trim() === "") return [];
    const cells = line.split("\t");
    const [puzzle, file, part1, part2] = places.map((place) => cells[place]?.trim() ?? "");
    const digits = cells[names.indexOf("input_crc32")]?.trim() ?? "";
    const saved = /^[\da-f]{1,8}$/i.test(digits) ? { crc: Number.parseInt(digits, 16) } : undefined;
    if (!puzzle || !file || !(part1 || part2 || saved)) {
      throw refuse(index + 2, "a row needs a puzzle, a file and an answer, between tabs.");
    }
    const pairs = (cells[names.indexOf("constants")]?.match(/\S+/g) ?? []).map((text) => {
      const pair = splitSetting(text);
      if (!pair) throw refuse(index + 2, `a constant is set as name=value, not as "${text}".`);
      return pair;
    });
    const answer = (text: string): string | null => text.replaceAll("\\n", "\n") || null;
    const set = Object.fromEntries(pairs);
    return [{ puzzle, file, part1: answer(part1), part2: answer(part2), set, ...saved }];
  });
}

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    if (error instanceof TinselError) throw error;
    throw new TinselError(
      "input",
      `Cannot read ${path} (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
}

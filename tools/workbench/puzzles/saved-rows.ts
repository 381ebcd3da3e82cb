// Finds the input of a row of answers.tsv. A row that a DS saved has its input's CRC, and may be
// about an input that was built into the cartridge.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { isFile } from "../../base/files.js";
import type { InputForms } from "../input/decode.js";
import { readForms } from "../input/read.js";
import type { AnswerRow } from "./answers.js";
import type { Puzzle } from "./catalog.js";
import { DEFAULT_INPUTS, inputFiles } from "./inputs.js";

/** What src/menu/sd/table.ts writes in place of a path. */
const BUILT_IN = ["(sample)", "(built in)"];

/** The decoded input, or why the row cannot be checked here. */
export async function inputOfRow(
  folder: string,
  { file, crc }: AnswerRow,
  puzzle: Puzzle,
): Promise<InputForms | { skipped: string }> {
  if (crc !== undefined && BUILT_IN.includes(file)) {
    for (const path of [...inputFiles(puzzle, DEFAULT_INPUTS), puzzle.sample]) {
      const forms = path && (await readForms(path).catch(() => undefined));
      if (forms && [forms.bytes, forms.saved].some((bytes) => crc32(bytes) === crc)) return forms;
    }
    return { skipped: `the input that was built into the cartridge is not in ${DEFAULT_INPUTS}/` };
  }
  const path = join(folder, file);
  if (crc !== undefined && (!isFile(path) || crc32(readFileSync(path)) !== crc)) {
    return { skipped: "the file has changed or gone since the DS saved this answer" };
  }
  return readForms(path);
}

/** An answer as a cell can hold it. */
export function asInCell(answer: string | null): string | null {
  const cell = answer?.replaceAll("\n", "\\n").replace(/[^ -\uffff]/g, " ");
  return cell?.trim().replaceAll("\\n", "\n") || null;
}

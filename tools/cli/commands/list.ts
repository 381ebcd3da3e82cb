// tinsel list: the puzzles, and which of them have an input of the user's.

import { shownPath } from "../../toolchain/compile/sources.js";
import { listPuzzles } from "../../workbench/puzzles/catalog.js";
import { DEFAULT_INPUTS, inputFiles } from "../../workbench/puzzles/inputs.js";
import { formatTable } from "../format.js";

export function list(options: { json?: boolean }): void {
  const rows = listPuzzles().map((puzzle) => {
    const hasOwn = inputFiles(puzzle, DEFAULT_INPUTS).length > 0;
    const input = hasOwn ? "yours" : puzzle.sample ? "sample" : "none";
    return { puzzle: puzzle.id, title: puzzle.title, file: shownPath(puzzle.file), input };
  });
  const cells = rows.map((row) => [
    row.puzzle,
    row.title,
    row.input === "yours" ? "(your input)" : "",
  ]);
  console.log(options.json ? JSON.stringify(rows) : formatTable(cells, [0, 1, 2]));
}

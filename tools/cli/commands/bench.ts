// tinsel bench: the puzzles' emulated times, the compiler against C, or standard TypeScript.

import { basename } from "node:path";
import { writeWhole } from "../../base/cache.js";
import { checkFolder } from "../../base/files.js";
import type { Language } from "../../toolchain/typescript/dialect/declaration.js";
import { drawChart } from "../../workbench/bench/chart.js";
import { benchCompiler } from "../../workbench/bench/compiler.js";
import { markdownTable, writeSection } from "../../workbench/bench/page.js";
import { benchPuzzles } from "../../workbench/bench/puzzles.js";
import { compilerTable, puzzleTable, type Table } from "../../workbench/bench/tables.js";
import { drawTypeScriptChart } from "../../workbench/bench/typescript/chart.js";
import { benchTypeScript } from "../../workbench/bench/typescript/index.js";
import { typeScriptTables } from "../../workbench/bench/typescript/tables.js";
import { listPuzzles, type Puzzle, selectPuzzles } from "../../workbench/puzzles/catalog.js";
import { DEFAULT_INPUTS, inputFiles } from "../../workbench/puzzles/inputs.js";
import { formatTable } from "../format.js";
import { clearProgress, showLog, showProgress } from "../progress.js";

interface BenchOptions {
  compiler?: boolean;
  typescript?: boolean;
  inputs?: string;
  language?: Language;
  timeout?: number;
  unchecked?: boolean;
  /** A Markdown page. */
  write?: string;
  json?: boolean;
}

export async function bench(prefixes: string[], options: BenchOptions): Promise<void> {
  const { inputs = DEFAULT_INPUTS, timeout, unchecked, language, write } = options;
  const print = (result: object, ...tables: Table[]): void => {
    clearProgress();
    const blocks = tables.map(({ rows, textColumns }) => formatTable(rows, textColumns));
    const text = `${blocks.join("\n\n")}\nTimes are emulated time in melonDS, or in DeSmuME where marked.`;
    console.log(options.json ? JSON.stringify(result) : text);
  };
  if (options.compiler) {
    const result = await benchCompiler(prefixes, showProgress);
    print(result, compilerTable(result));
    if (write) writeSection(write, "compiler", markdownTable(compilerTable(result)));
    return;
  }
  if (options.typescript) {
    const result = await benchTypeScript(prefixes, {
      timeout,
      log: showLog,
      progress: showProgress,
    });
    const tables = typeScriptTables(result);
    print(result, ...tables);
    if (!write) return;
    const picture = writeChart(
      write,
      "-typescript",
      "Standard TypeScript's emulated times",
      drawTypeScriptChart(result),
    );
    writeSection(write, "typescript", [picture, ...tables.map(markdownTable)].join("\n\n"));
    return;
  }
  if (options.inputs) checkFolder(options.inputs);
  const settings = { timeout, unchecked, language, log: showLog, progress: showProgress };
  const result = await benchPuzzles(choosePuzzles(prefixes, inputs), inputs, settings);
  print(result, puzzleTable(result));
  if (!write) return;
  const picture = writeChart(write, "", "Each puzzle's emulated time", drawChart(result));
  writeSection(write, "puzzles", `${picture}\n\n${markdownTable(puzzleTable(result))}`);
}

/** Saves it beside the page, and gives the Markdown that shows it. */
function writeChart(page: string, suffix: string, caption: string, svg: string): string {
  const path = `${page.replace(/\.md$/i, "")}${suffix}.svg`;
  writeWhole(path, svg);
  return `![${caption}](${encodeURIComponent(basename(path))})`;
}

/** Unless puzzles are named, those that have an input; or all, on their samples, if none has. */
function choosePuzzles(prefixes: string[], folder: string): Puzzle[] {
  if (prefixes.length > 0) return selectPuzzles(prefixes);
  const withInput = listPuzzles().filter((puzzle) => inputFiles(puzzle, folder).length > 0);
  return withInput.length > 0 ? withInput : listPuzzles();
}

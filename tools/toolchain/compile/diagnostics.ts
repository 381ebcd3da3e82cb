// Turns the compiler's errors into one failure that points at the TypeScript.

import * as as from "assemblyscript";
import { TinselError } from "../../base/failure.js";
import { explain } from "./hints.js";

const MAX_ERRORS_SHOWN = 5;

interface Problem {
  text: string;
  file?: string;
  line?: number;
}

/** `shownName` gives the user's name for a compiler's path, or undefined for a generated file. */
export function throwErrors(
  program: as.Program,
  shownName: (path: string) => string | undefined,
  entry: string,
): void {
  const problems = new Map<string, Problem>();
  for (let next = as.nextDiagnostic(program); next; next = as.nextDiagnostic(program)) {
    if (!as.isError(next)) continue;
    const problem = describe(next, shownName, entry);
    // A construct that the parser does not know sets off more errors on the same line.
    const place = problem.line ? `${problem.file}:${problem.line}` : problem.text;
    if (!problems.has(place) || next.message.includes("Closures")) problems.set(place, problem);
  }
  if (problems.size === 0) return;
  const shown = [...problems.values()].slice(0, MAX_ERRORS_SHOWN);
  const more = problems.size > shown.length ? [`And ${problems.size - shown.length} more.`] : [];
  const message = [...shown.map(({ text }) => text), ...more].join("\n\n");
  throw new TinselError("compile", message, { file: shown[0].file, line: shown[0].line });
}

function describe(
  { message, code, range }: as.DiagnosticMessage,
  shownName: (path: string) => string | undefined,
  entry: string,
): Problem {
  const file = range ? shownName(range.source.normalizedPath) : undefined;
  if (!range || file === undefined) {
    const advice = range
      ? "\nparse takes a Uint8Array or a string; part1, part2 and render take what parse returns," +
        " or the input if there is no parse; the parts return a string or an integer."
      : "";
    return { text: `${entry}: ${message}${advice}`, file: entry };
  }
  const { source } = range;
  const line = source.lineAt(range.start);
  const column = source.columnAt();
  const lineText = source.text.split("\n")[line - 1].trimEnd();
  const width = Math.max(1, Math.min(range.end - range.start, lineText.length - column + 1));
  const marker = lineText.slice(0, column - 1).replace(/[^\t]/g, " ") + "^".repeat(width);
  const hint = explain({ message, code, file, line, column }, source.text);
  const lines = [`${file}:${line}:${column}: ${message}`, `  ${lineText}`, `  ${marker}`];
  return { text: [...lines, ...(hint ? [hint] : [])].join("\n"), file, line };
}

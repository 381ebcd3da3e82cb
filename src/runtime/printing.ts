// What a script prints. It all goes to the host; the DS keeps the last lines, as its answers, and
// the last few screenfuls, for the menu to show.

import { print } from "./native";
import { report } from "./report";

/** A power of two. */
export const TAIL_CHARACTERS = 2048;
const TAIL: usize = memory.data(TAIL_CHARACTERS << 1, 2);
const LINE_FEED = 10;
const SPACE = 32;

export enum Stream {
  Output = 1,
  Errors = 2,
}

let lineBeforeLast: string | null = null;
let lastLine: string | null = null;
/** What has been printed since the last line feed, the latest piece first. */
let pending: Piece | null = null;

class Piece {
  constructor(
    readonly text: string,
    readonly earlier: Piece | null,
  ) {}
}

/** With `isScript`, the menu shows the text, and standard output gives the answers. */
export function printText(stream: Stream, text: string, isScript: bool): void {
  print(stream, changetype<usize>(text));
  if (!isScript) return;
  const count = report().printedCount;
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    store<u16>(TAIL + (((count + i) & (TAIL_CHARACTERS - 1)) << 1), code);
    if (code !== LINE_FEED || stream !== Stream.Output) continue;
    endLine(text.substring(start, i));
    start = i + 1;
  }
  if (stream === Stream.Output && start < text.length) {
    pending = new Piece(text.substring(start), pending);
  }
  report().setPrinted(TAIL, count + text.length);
}

/** Makes the last two lines that are not blank the answers. Gives whether there was any. */
export function answerWithLastLines(): bool {
  endLine("");
  const hasTwo = lineBeforeLast !== null;
  report().part1 = changetype<usize>(hasTwo ? lineBeforeLast : lastLine !== null ? lastLine : "");
  report().part2 = hasTwo ? changetype<usize>(lastLine) : 0;
  return lastLine !== null;
}

function endLine(end: string): void {
  const line = pending === null ? end : joinPieces(new Piece(end, pending));
  pending = null;
  for (let i = 0; i < line.length; i++) {
    if (line.charCodeAt(i) <= SPACE) continue;
    lineBeforeLast = lastLine;
    lastLine = line;
    return;
  }
}

function joinPieces(last: Piece): string {
  let bytes: usize = 0;
  for (let piece: Piece | null = last; piece; piece = piece.earlier) {
    bytes += piece.text.length << 1;
  }
  const line = __new(bytes, idof<string>());
  for (let piece: Piece | null = last; piece; piece = piece.earlier) {
    bytes -= piece.text.length << 1;
    memory.copy(line + bytes, changetype<usize>(piece.text), piece.text.length << 1);
  }
  return changetype<string>(line);
}

// Files that people save in place of their input, told by how they begin.

const START_LENGTH = 512;
const SAVE_AGAIN = "Log in, open the puzzle's input, and save it as plain text.";

/** Real inputs may begin with "<" or "{" too, so each pattern asks for a whole word. */
const MISTAKEN_TEXTS: [RegExp, string][] = [
  [
    /^(Puzzle inputs differ by user|Please log ?in\b)/i,
    `The input is a "please log in" page, not a puzzle input. ${SAVE_AGAIN}`,
  ],
  [
    /^Please don.t repeatedly request/i,
    "The input is the page shown before a puzzle unlocks. Download it again once it has.",
  ],
  [
    /^([45]\d\d )?(Not Found|Bad Request|Bad Gateway|Forbidden|Internal Server Error)\n$/,
    `The input is a web server's error page, not a puzzle input. ${SAVE_AGAIN}`,
  ],
  [
    /^(<[?!][^>]*>\s*)*<(!doctype html|html|head|body|meta|title|pre|div)[\s>]|^From: <Saved by /i,
    `The input is a saved HTML page, not a puzzle input. ${SAVE_AGAIN}`,
  ],
  [/^\{\\rtf\d/, "The input is a rich text (RTF) document. Save it as plain text."],
];

const BINARY_FORMATS: [string, string][] = [
  ["\x89PNG", "a PNG picture"],
  ["\xff\xd8\xff", "a JPEG picture"],
  ["%PDF-", "a PDF document"],
  ["PK\x03\x04", "a zip archive or an office document"],
  ["\x1f\x8b", "a gzip archive"],
  ["bplist00", "a Safari web archive"],
];

export function describeMistakenText(text: string): string | undefined {
  const start = text.trimStart().slice(0, START_LENGTH);
  return MISTAKEN_TEXTS.find(([pattern]) => pattern.test(start))?.[1];
}

export function describeBinaryFormat(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, START_LENGTH));
  return BINARY_FORMATS.find(([magic]) => start.startsWith(magic))?.[1];
}

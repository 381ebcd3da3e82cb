// Files that people save in place of their input, told by how they begin. The host's are in
// tools/workbench/input/mistakes.ts.

import { lowerCase } from "../../files/sd/names";

const START_BYTES: u32 = 512;
const SAVE_AGAIN = "Log in, open the puzzle's input, and save it as plain text.";
const ANY = 0x3f;

/** A file's first bytes, then what they mean. */
const BINARY_FORMATS: StaticArray<string> = [
  "\x89PNG",
  "a PNG picture",
  "\xff\xd8\xff",
  "a JPEG picture",
  "%PDF-",
  "a PDF document",
  "PK\x03\x04",
  "a zip archive or an office document",
  "\x1f\x8b",
  "a gzip archive",
  "bplist00",
  "a Safari web archive",
];
const SERVER_ERRORS: StaticArray<string> = [
  "Not Found",
  "Bad Request",
  "Bad Gateway",
  "Forbidden",
  "Internal Server Error",
];
const TAGS: StaticArray<string> = [
  "<!doctype html",
  "<html",
  "<head",
  "<body",
  "<meta",
  "<title",
  "<pre",
  "<div",
];

@final
class Cursor {
  constructor(
    public at: usize,
    public end: usize,
  ) {}

  /** The byte that many on, or -1 past the end. */
  peek(ahead: i32 = 0): i32 {
    return this.at + ahead < this.end ? <i32>load<u8>(this.at + ahead) : -1;
  }

  has(text: string): bool {
    for (let index = 0; index < text.length; index++) {
      if (this.peek(index) !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  /** The same without regard to case. A "?" stands for any one character. */
  reads(text: string): bool {
    for (let index = 0, ahead = 0; index < text.length; index++) {
      const byte = this.peek(ahead++);
      if (text.charCodeAt(index) === ANY) while ((this.peek(ahead) & 0xc0) === 0x80) ahead++;
      else if (lowerCase(byte) !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  readsWord(text: string): bool {
    const next = lowerCase(this.peek(text.length));
    return this.reads(text) && <u32>(next - 0x61) >= 26 && !isDigit(next) && next !== 0x5f;
  }

  skipSpace(): void {
    while (isSpace(this.peek())) this.at++;
  }
}

/** From the file as it was saved. */
export function describeMistakenStart(address: usize, length: u32): string | null {
  const start = new Cursor(address, address + length);
  for (let index = 0; index < BINARY_FORMATS.length; index += 2) {
    if (!start.has(BINARY_FORMATS[index])) continue;
    return `The input is a binary file, not text: it looks like ${BINARY_FORMATS[index + 1]}.`;
  }
  const isUtf32 = start.has("\xff\xfe\0\0") || start.has("\0\0\xfe\xff");
  return isUtf32 ? "The input is in UTF-32. Save it as UTF-8." : null;
}

/** From the decoded text, up to its last word. Real inputs may begin with "<" or "{" too, so whole words count. */
export function describeMistakenText(address: usize, length: u32): string | null {
  const text = new Cursor(address, address + length);
  text.skipSpace();
  text.end = min(text.end, text.at + START_BYTES);
  const asksToLogIn = text.readsWord("please log in") || text.readsWord("please login");
  if (asksToLogIn || text.reads("puzzle inputs differ by user")) {
    return `The input is a "please log in" page, not a puzzle input. ${SAVE_AGAIN}`;
  }
  if (text.reads("please don?t repeatedly request")) {
    return "The input is the page shown before a puzzle unlocks. Download it again once it has.";
  }
  if (isServerError(new Cursor(text.at, text.end))) {
    return `The input is a web server's error page, not a puzzle input. ${SAVE_AGAIN}`;
  }
  if (text.has("{\\rtf") && isDigit(text.peek(5))) {
    return "The input is a rich text (RTF) document. Save it as plain text.";
  }
  if (text.reads("from: <saved by ") || isHtml(text)) {
    return `The input is a saved HTML page, not a puzzle input. ${SAVE_AGAIN}`;
  }
  return null;
}

function isServerError(text: Cursor): bool {
  const hasNumber =
    (text.has("4") || text.has("5")) && isDigit(text.peek(1)) && isDigit(text.peek(2));
  if (hasNumber && text.peek(3) === 0x20) text.at += 4;
  for (let index = 0; index < SERVER_ERRORS.length; index++) {
    if (text.has(SERVER_ERRORS[index])) return text.peek(SERVER_ERRORS[index].length) < 0;
  }
  return false;
}

/** A page's first tag may follow comments and declarations. */
function isHtml(text: Cursor): bool {
  while (true) {
    for (let index = 0; index < TAGS.length; index++) {
      const after = text.peek(TAGS[index].length);
      if (text.reads(TAGS[index]) && (after < 0 || isSpace(after) || after === 0x3e)) return true;
    }
    if (!text.has("<!") && !text.has("<?")) return false;
    while (text.peek() >= 0 && !text.has(">")) text.at++;
    text.at++;
    text.skipSpace();
  }
}

function isDigit(byte: i32): bool {
  return <u32>(byte - 0x30) < 10;
}

function isSpace(byte: i32): bool {
  return byte === 0x20 || byte === 0x09 || byte === 0x0a;
}

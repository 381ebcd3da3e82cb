// Works out how a file's text is encoded, and decodes it.

import { lineError, TinselError } from "../../base/failure.js";
import { describeBinaryFormat } from "./mistakes.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

const REPLACEMENT_CHARACTER = "\uFFFD";
const UTF_32_MARKS = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
];

export function decodeText(bytes: Uint8Array): string {
  const format = describeBinaryFormat(bytes);
  if (format) throw refuse(`The input is a binary file, not text: it looks like ${format}.`);
  if (UTF_32_MARKS.some((mark) => startsWith(bytes, mark))) {
    throw refuse("The input is in UTF-32. Save it as UTF-8.");
  }
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw explainUndecodable(new TextDecoder(encoding).decode(bytes), encoding);
  }
}

/** With no mark, UTF-16 shows by its zero bytes: the upper half of every ASCII character. */
function detectEncoding(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const zeros = [0, 0];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) zeros[at & 1]++;
  const halfOfUnits = bytes.length / 4;
  if (zeros[1] > halfOfUnits && zeros[1] > zeros[0]) return "utf-16le";
  if (zeros[0] > halfOfUnits && zeros[0] > zeros[1]) return "utf-16be";
  return "utf-8";
}

function explainUndecodable(text: string, encoding: Encoding): TinselError {
  const line = text.slice(0, text.indexOf(REPLACEMENT_CHARACTER)).split(/\r\n|\r|\n/).length;
  if (/[^\P{Cc}\t\r\n]/u.test(text))
    return lineError(line, "The input is a binary file, not text.");
  if (encoding !== "utf-8")
    return lineError(line, "The input is UTF-16, but damaged or cut short.");
  return lineError(
    line,
    "The input is not UTF-8 or UTF-16: it is binary, or in an old code page. Save it as UTF-8.",
  );
}

function startsWith(bytes: Uint8Array, start: number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}

function refuse(message: string): TinselError {
  return new TinselError("input", message, { line: 1 });
}

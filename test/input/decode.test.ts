import fc from "fast-check";
import { expect, test } from "vitest";
import { TinselError } from "../../tools/base/failure.js";
import { decodeInput, MAX_INPUT_BYTES } from "../../tools/workbench/input/decode.js";

const decoded = (input) => Buffer.from(decodeInput(input)).toString();
const refusal = (message, line) =>
  expect.objectContaining({ kind: "input", message: expect.stringMatching(message), line });

const ENCODERS = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

test("every way of saving a text gives the same bytes", () => {
  const line = fc.stringMatching(/^( {0,3}[a-z0-9#.é ]{0,9}[a-z0-9#.])?$/);
  const sameBytes = fc.property(
    fc.array(line),
    fc.constantFrom(...ENCODERS),
    fc.constantFrom("", "\uFEFF"),
    fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
    fc.constantFrom("", " ", " \t "),
    fc.nat(3),
    (first, encode, mark, lineEnd, padding, finalLineEnds) => {
      const lines = [...first, "end"];
      const body = lines.map((text) => text + padding).join(lineEnd);
      const saved = encode(mark + body + (lineEnd + padding).repeat(finalLineEnds));
      expect(decoded(saved)).toBe(`${lines.join("\n")}\n`);
    },
  );
  fc.assert(sameBytes, { seed: 1225, numRuns: 500 });
});

test("leading spaces and leading blank lines are data", () => {
  expect(decoded("\n\n    [D]  \n[N] [C]\x1a")).toBe("\n\n    [D]\n[N] [C]\n");
});

test.each(["<x=1, y=2, z=3>", "<<>><", "<v^>", "{<a>,<html>}", "<{([", "404"])(
  "%s is not taken for a web page",
  (text) => expect(decoded(text)).toBe(`${text}\n`),
);

test.each([
  ["an empty file", Buffer.alloc(0), /empty/, 1],
  ["a file of white space", "\uFEFF \r\n\t\n", /empty/, 1],
  ["the log-in page", "Please log in to continue.\n", /log in/, 1],
  ["a page", '\n<!DOCTYPE html>\n<html lang="en">', /HTML/, 1],
  ["a page after a comment", "<!-- saved from url -->\n<html><body>1", /HTML/, 1],
  ["a page in UTF-16", Buffer.from("<html><body>1", "utf16le"), /HTML/, 1],
  ["a server's error", "404 Not Found\n", /error page/, 1],
  ["rich text", "{\\rtf1\\ansi 1 2}", /RTF/, 1],
  ["a picture", Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), /binary.*PNG/, 1],
  ["zeros", Buffer.alloc(64), /binary/, 1],
  ["a control character", "1\n2\n3\x07\n", /binary.*0x07/, 3],
  ["a code page", Buffer.from("one\r\ncaf\xe9\r\n", "latin1"), /code page/, 2],
  ["half a UTF-16 character", Buffer.from("\uFEFF1\n23", "utf16le").subarray(0, -1), /cut/, 2],
  ["UTF-32", Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0), /UTF-32/, 1],
])("%s is refused by name", (_, input, message, line) => {
  expect(() => decodeInput(input)).toThrow(refusal(message, line));
});

test("1 MiB is the most that is taken", () => {
  const most = `${" ".repeat(MAX_INPUT_BYTES - 2)}x\n`;
  expect(decodeInput(most)).toHaveLength(MAX_INPUT_BYTES);
  expect(() => decodeInput(Buffer.from(`${most}\n`))).toThrow(/too large.*1 MiB/);
  expect(() => decodeInput("é".repeat(MAX_INPUT_BYTES / 2))).toThrow(/too large/);
});

test("any bytes are refused, or decode to text that decodes to itself", () => {
  const byte = fc.oneof(fc.constantFrom(0, 9, 10, 13, 32, 49, 0xfe, 0xff), fc.nat(255));
  const settles = fc.property(fc.array(byte, { maxLength: 8 }), (bytes) => {
    let once: Uint8Array;
    try {
      once = decodeInput(Uint8Array.from(bytes));
    } catch (error) {
      expect(error).toBeInstanceOf(TinselError);
      return;
    }
    expect(decodeInput(once)).toEqual(once);
  });
  fc.assert(settles, { seed: 1225, numRuns: 3000 });
});

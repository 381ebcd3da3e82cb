// The DS must decode a file on its SD card as the host decodes it, refusals and all.

import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { decodeForms, MAX_INPUT_BYTES } from "../../tools/workbench/input/decode.js";
import { makeImage } from "./fat.js";
import { digest } from "./pattern.js";
import { Socket } from "./socket.js";

let socket: Socket;
beforeAll(async () => {
  socket = await Socket.boot();
});
afterAll(() => socket.remote.ds.close());

function onHost(bytes, form) {
  try {
    return digest(decodeForms(bytes)[form]);
  } catch ({ message }) {
    return message.startsWith("Line") ? `l${message.slice(1)}` : `line 0: ${message}`;
  }
}

/** Returns the replies. */
function expectSame(files, layout = { bits: 32 }, form = "bytes") {
  const image = makeImage({ ...files }, layout);
  const replies = socket.use(image, ...files.map((_, index) => ["decode", index, form]));
  const labelled = (texts) => texts.map((text, at) => [files[at].toString("hex", 0, 60), text]);
  expect(labelled(replies)).toEqual(labelled(files.map((file) => onHost(file, form))));
  return replies;
}

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 1225, numRuns });

test("texts in every encoding, with every kind of line end, mark and padding", () => {
  const words = ["12", "a b", "é", "雪", "🎄", " ", "\t", "\n", "\r", "\r\n", "\r\r\n", "\uFEFF"];
  const saved = fc.tuple(
    fc.constantFrom("", "\uFEFF", "\uFEFF\uFEFF"),
    fc.array(fc.constantFrom(...words), { maxLength: 12 }),
    fc.constantFrom("", "", "\x1a", "\x1a\n", "\x85"),
    fc.constantFrom(...ENCODERS),
  );
  const files = sample(saved, 120).map(([mark, body, end, to]) => to(mark + body.join("") + end));
  const decoded = expectSame(files).filter((reply) => !reply.startsWith("line"));
  expect(decoded.length).toBeGreaterThan(30);
  expectSame(files.slice(0, 50), undefined, "saved");
});

test("stray bytes", () => {
  const likely = [
    0, 10, 13, 32, 49, 0x80, 0xbf, 0xc2, 0xd8, 0xdc, 0xe0, 0xed, 0xf0, 0xf4, 0xfe, 0xff,
  ];
  const bytes = fc.array(fc.constantFrom(...likely), { maxLength: 7 });
  expectSame(sample(bytes, 80).map((list) => Buffer.from(list)));
});

test("what is saved in place of an input, and what only looks like it", () => {
  const texts = [
    "Puzzle inputs differ by user.  Please log in to get your puzzle input.\n",
    "please LOGIN",
    "Please logins",
    "Please don’t repeatedly request this",
    "404 Not Found\n",
    "Bad Gateway\r\n\r\n",
    "404 Not Found\n1\n",
    '\n <!DOCTYPE html>\n<html lang="en">',
    "<?xml?> <!-- saved -->\n<BODY>1",
    "<!-- never closed <html",
    "From: <Saved by Blink>",
    "<pre>1</pre>",
    "<present>",
    "<<>><",
    "{\\rtf1\\ansi}",
    "{\\rtf}",
  ];
  const binaries = ["\x89PNG\r\n", "\xff\xd8\xff", "%PDF-1", "PK\x03\x04", "\x1f\x8b", "bplist00"];
  const others = ["\xff\xfe\0\x001\0\0\0", "\0\0\xfe\xff", "one\r\ncaf\xe9\r\n", ""];
  expectSame([
    ...texts.flatMap((text) => [Buffer.from(text), Buffer.from(`\uFEFF${text}`, "utf16le")]),
    ...[...binaries, ...others].map((text) => Buffer.from(text, "latin1")),
  ]);
});

test("characters that straddle the driver's chunks, and the limit of 1 MiB", () => {
  const long = "ab🎄 雪 \r\n".repeat(1500);
  const replies = expectSame(
    [...ENCODERS.map((to) => to(`\uFEFF${long}`)), Buffer.alloc(MAX_INPUT_BYTES + 1, "x")],
    { bits: 16, clusterSectors: 8 },
  );
  expect(replies[3]).toMatch(/too large/);
});

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { EMULATOR_NAMES } from "../../tools/emulator/index.js";
import { NITROFS_PROBE } from "../../tools/toolchain/pack/format.js";
import { driversRom, Remote } from "./remote.js";

/** More than the DS has RAM. */
const BIG = new Uint8Array(5_000_000).map((_, index) => Math.imul(index, 2654435761) >>> 24);
const LONG_NAME = "n".repeat(127);
const MANY = Array.from({ length: 80 }, (_, index) => `file-number-${100 + index}`);
const FILES = new Map<string, Uint8Array>([
  ["big.bin", BIG],
  ["empty", new Uint8Array()],
  ["notes/café.txt", Buffer.from("Joyeux Noël")],
  [`notes/deep/${LONG_NAME}`, Buffer.from("long")],
  ...MANY.map((name): [string, Uint8Array] => [`many/${name}`, Buffer.from(name)]),
]);

function fnv1a(bytes: Uint8Array): number {
  return bytes.reduce((state, byte) => Math.imul(state ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

let rom: Uint8Array;
beforeAll(async () => {
  rom = await driversRom(FILES);
});

describe.each(EMULATOR_NAMES)("in %s", (emulator) => {
  let remote: Remote;
  beforeAll(async () => {
    remote = await Remote.boot(emulator, rom);
  });
  afterAll(() => remote.ds.close());

  test("directories list their names and sizes", () => {
    expect(remote.call("files", "available")).toBe("true");
    expect(remote.call("files", "list", "")).toBe("big.bin 5000000,empty 0,many/,notes/");
    expect(remote.call("files", "list", "/notes/")).toBe("café.txt 12,deep/");
    expect(remote.call("files", "list", "many")).toBe(MANY.map((name) => `${name} 15`).join());
  });

  test("files are found by path", () => {
    const paths = ["notes/café.txt", `/notes/deep/${LONG_NAME}`, "many/file-number-179", "empty"];
    const texts = remote.run(paths.map((path) => ["files", "text", path]));
    expect(texts).toEqual(["Joyeux Noël", "long", "file-number-179", ""]);
  });

  test("a path that names nothing, or the wrong kind of thing, gives null", () => {
    const replies = remote.run([
      ...["", "nothing", "notes", "BIG.BIN", "empty/x", "no/x"].map((path) => [
        "files",
        "size",
        path,
      ]),
      ...["nothing", "empty"].map((path) => ["files", "list", path]),
    ]);
    expect(replies).toEqual(Array(8).fill("null"));
  });

  test("any part of a file larger than RAM can be read", () => {
    const ranges = [
      [0, 512],
      [1, 511],
      [511, 2],
      [4093, 9000],
      [4_999_000, 5000],
      [6e6, 10],
      [7, 0],
    ];
    const replies = remote.run(ranges.map((range) => ["files", "read", "big.bin", ...range]));
    const parts = ranges.map(([offset, length]) => BIG.subarray(offset, offset + length));
    expect(replies).toEqual(parts.map((part) => `${part.length} ${fnv1a(part)}`));
  });

  test("a read to an odd address writes its bytes and no others", () => {
    const scratch = Number(remote.call("hardware", "scratch"));
    expect(remote.call("files", "readInto", "big.bin", scratch + 1, 1024, 700)).toBe("700");
    expect(remote.ds.read(scratch, 702)).toEqual(Uint8Array.of(0, ...BIG.subarray(1024, 1724), 0));
  });

  test("a transfer that was left half done does not block the next", () => {
    remote.call("files", "available");
    remote.call("files", "abandon");
    expect(remote.call("files", "text", "many/file-number-100")).toBe("file-number-100");
  });

  test("where card reads give other data, it says so", async () => {
    const foreign = Buffer.from(await driversRom(new Map([["empty", new Uint8Array()]])));
    const marker = foreign.lastIndexOf(NITROFS_PROBE);
    foreign.fill(0xff, marker, marker + NITROFS_PROBE.length);
    const other = await Remote.forTest(emulator, foreign);
    expect(other.call("files", "available")).toBe("false");
    expect(() => other.call("files", "size", "empty")).toThrow("does not serve card reads");
  });
});

test("a negative offset is refused", async () => {
  const remote = await Remote.forTest("melonds", rom);
  expect(() => remote.call("files", "read", "big.bin", -1, 4)).toThrow("cannot be negative");
});

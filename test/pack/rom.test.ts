// Offsets are written out here, so that a slip in tools/toolchain/pack/format.ts cannot hide.

import fc from "fast-check";
import { expect, test } from "vitest";
import { encodePng } from "../../tools/emulator/picture.js";
import { crc16 } from "../../tools/toolchain/pack/crc.js";
import { inspectRom } from "../../tools/toolchain/pack/inspect.js";
import { SOME_FILES, SPIN, smallRom, words } from "./contents.js";

const fields = (rom, start, count) =>
  Array.from({ length: count }, (_, index) => rom.readUInt32LE(start + 4 * index));
const bannerOf = (rom) => rom.subarray(rom.readUInt32LE(0x68)).subarray(0, 0x840);

function icon(colourAt, size = 32) {
  const pixels = Array.from({ length: size * size }, (_, at) =>
    colourAt(at % size, Math.floor(at / size)),
  );
  return encodePng({ width: size, height: size, data: Uint8Array.from(pixels.flat()) });
}

function iconColour(banner, x, y) {
  const byte = banner[0x20 + ((y >> 3) * 4 + (x >> 3)) * 32 + (y & 7) * 4 + ((x & 7) >> 1)];
  const index = x & 1 ? byte >> 4 : byte & 15;
  return index === 0 ? "clear" : banner.readUInt16LE(0x220 + 2 * index);
}

test("the CRC gives the standard check value", () => {
  expect(crc16(Buffer.from("123456789"))).toBe(0x4b37);
});

test("the header describes homebrew with a blank secure area", () => {
  const rom = smallRom({ title: "Crème brûlée for two\nSecond line" });
  expect(rom.toString("latin1", 0, 0x14)).toBe("CREME BRULEE####\0\0\0\0");
  expect(fields(rom, 0x20, 4)).toEqual([0x4000, 0x02000800, 0x02000000, 0x4000]);
  expect(fields(rom, 0x30, 4)).toEqual([0x8000, 0x037f8000, 0x037f8000, 4]);
  expect(fields(rom, 0x47fc, 2)).toEqual([0, SPIN]);
  expect(rom.readUInt16LE(0x6c)).toBe(crc16(rom.subarray(0x4000, 0x8000)));
  expect(rom.readUInt16LE(0x15e)).toBe(crc16(rom.subarray(0, 0x15e)));
  expect(rom.subarray(0xc0, 0x15c)).toEqual(Buffer.alloc(156));
});

test("the capacity is the smallest chip that holds the file", () => {
  const capacity = (bytes) => smallRom({ files: new Map([["a", Buffer.alloc(bytes)]]) })[0x14];
  const room = 128 * 1024 - smallRom().length;
  expect([0, room, room + 1, 1_000_000].map(capacity)).toEqual([0, 0, 1, 3]);
});

test("the banner has the title in all six languages", () => {
  const banner = bannerOf(smallRom({ title: "Déjà\r\nvu" }));
  for (let at = 0x240; at < 0x840; at += 0x100) {
    expect(banner.toString("utf16le", at, at + 16)).toBe("Déjà\nvu\0");
  }
  expect(banner.readUInt16LE(2)).toBe(crc16(banner.subarray(0x20)));
});

test("an icon's pixels land in their tiles", () => {
  const marks = { "9,2": [255, 0, 0, 255], "30,17": [0, 0, 255, 255] };
  const banner = bannerOf(smallRom({ icon: icon((x, y) => marks[`${x},${y}`] ?? [9, 9, 9, 0]) }));
  expect(iconColour(banner, 9, 2)).toBe(0x001f);
  expect(iconColour(banner, 30, 17)).toBe(0x7c00);
  expect(iconColour(banner, 8, 2)).toBe("clear");
});

test("an icon of too many colours gets near ones", () => {
  const banner = bannerOf(smallRom({ icon: icon((x) => [8 * x, 0, 0, 255]) }));
  for (let x = 0; x < 32; x++) expect(Math.abs(iconColour(banner, x, 0) - x)).toBeLessThan(3);
});

test("the name table is laid out as the format says", () => {
  const files = new Map(["d/b", "a"].map((path) => [path, Buffer.from(path)]));
  const rom = smallRom({ files });
  const [names, namesSize, allocation, allocationSize] = fields(rom, 0x40, 4);
  expect(rom.toString("latin1", names, names + namesSize)).toBe(
    "\x10\0\0\0\0\0\x02\0" + "\x17\0\0\0\x01\0\0\xf0" + "\x01a\x81d\x01\xf0\0" + "\x01b\0",
  );
  expect(rom.toString("latin1", ...fields(rom, allocation + 8, 2))).toBe("d/b");
  expect(rom.subarray(allocation + allocationSize).toString("latin1", 0, 8)).toBe("NitroFS!");
});

test("any tree of files reads back, each on a card block", () => {
  const path = fc.stringMatching(/^([a-cé]{1,2}\/){0,3}[a-z ]{1,4}\.bin$/);
  const readsBack = fc.property(fc.dictionary(path, fc.uint8Array()), (files) => {
    const rom = smallRom({ files: new Map(Object.entries(files)) });
    const report = inspectRom(rom);
    expect(report.problems).toEqual([]);
    expect(report.files.map((file) => file.path).sort()).toEqual(Object.keys(files).sort());
    for (const { path, offset, size } of report.files) {
      expect(offset % 0x200).toBe(0);
      expect([...rom.subarray(offset, offset + size)]).toEqual([...files[path]]);
    }
  });
  fc.assert(readsBack, { seed: 1225, numRuns: 40 });
});

test("the order in which files are given changes no byte", () => {
  const reversed = new Map([...SOME_FILES].reverse());
  expect(smallRom({ files: reversed }).equals(smallRom({ files: SOME_FILES }))).toBe(true);
});

const named = (...paths) => ({ files: new Map(paths.map((path) => [path, Buffer.alloc(1)])) });

test.each([
  [/ARM9 binary is 3,670,017 bytes/, { arm9: new Uint8Array(0x380001) }],
  [/ARM7 binary is 65,025 bytes/, { arm7: new Uint8Array(0xfe01) }],
  [/2048 zero bytes/, { arm9: words(...Array(600).fill(SPIN)) }],
  [/title is empty/, { title: " " }],
  [/has 4 lines/, { title: "1\n2\n3\n4" }],
  [/has 128 characters/, { title: "x".repeat(128) }],
  [/not a PNG/, { icon: Buffer.from("GIF89a") }],
  [/16x16 pixels/, { icon: icon(() => [0, 0, 0, 0], 16) }],
  [/damaged/, { icon: icon(() => [0, 0, 0, 0]).subarray(0, 40) }],
  [/"a" is a file/, named("a", "a/b")],
  [/has that name/, named("a/b", "a")],
  [/cannot be a name/, named("../a")],
  [/127 bytes/, named("é".repeat(64))],
  [/1024 characters/, named(`${"a/".repeat(512)}b`)],
])("the packer refuses with %s", (message, changes) => {
  expect(() => smallRom(changes)).toThrow(message);
});

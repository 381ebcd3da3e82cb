import fc from "fast-check";
import { expect, test } from "vitest";
import { TinselError } from "../../tools/base/failure.js";
import { inspectRom, type RomReport } from "../../tools/toolchain/pack/inspect.js";
import { SOME_FILES, smallRom } from "./contents.js";

const sound = smallRom({ files: SOME_FILES });
const [NAMES, ALLOCATION, BANNER] = [0x40, 0x48, 0x68].map((field) => sound.readUInt32LE(field));
const INPUTS_ID = sound.indexOf("inputs", NAMES) + "inputs".length;

function changed(at: number, ...bytes: number[]): Buffer {
  const rom = Buffer.from(sound);
  rom.set(bytes, at);
  return rom;
}

test("a sound ROM is described", () => {
  expect(inspectRom(sound)).toMatchObject({
    ok: true,
    title: "SMALL",
    gameCode: "####",
    banner: { version: 1, titles: { en: "Small", ja: "Small" } },
    checksums: ["header", "logo", "secure area", "banner"].map((name) => ({ name })),
    files: [
      { path: "read me.txt", size: 5 },
      { path: "inputs/empty", size: 0 },
      { path: "inputs/2024/01.txt", size: 4 },
    ],
  });
});

test.each([
  [/header CRC/, changed(0, 0x21)],
  [/logo CRC/, changed(0xc0, 1)],
  [/secure area CRC/, changed(0x5000, 1)],
  [/banner CRC/, changed(BANNER + 0x240, 0x21)],
  [/banner runs past/, changed(0x6b, 1)],
  [/cut short/, sound.subarray(0, -0x200)],
  [/ARM9 binary runs past/, changed(0x2f, 1)],
  [/ARM7 binary does not fit/, changed(0x3b, 8)],
  [/entry point/, changed(0x26, 0x20)],
  [/name table runs past/, changed(0x47, 1)],
  [/a name runs past/, changed(NAMES + 1, 1)],
  [/"inputs" is listed twice/, changed(INPUTS_ID, 0x00, 0xf0)],
  [/has no record/, changed(INPUTS_ID, 0xff, 0xf0)],
  [/has two names/, changed(NAMES + 12, 0)],
  [/not in the allocation table/, changed(NAMES + 4, 9)],
  [/ends before it starts/, changed(ALLOCATION + 3, 1)],
  [/"read me.txt" runs past/, changed(ALLOCATION + 7, 1)],
])("damage is reported as %s", (problem, rom) => {
  const { ok, problems } = inspectRom(rom);
  expect(ok).toBe(false);
  expect(problems).toContainEqual(expect.stringMatching(problem));
});

test("a decrypted secure area is not held to the card's CRC", () => {
  expect(inspectRom(changed(0x4000, 0xff, 0xde, 0xff, 0xe7)).problems).toEqual([]);
});

test("other files are not taken for ROMs", () => {
  expect(() => inspectRom(Buffer.from("short"))).toThrow(/not a DS ROM/);
  expect(() => inspectRom(Buffer.alloc(9000, "text"))).toThrow(/not a DS ROM/);
});

test("a mutated ROM ends in a report that stays inside it, or a named error", () => {
  const near = (start, span) => fc.integer({ min: start, max: start + span });
  const place = fc.oneof(near(0x20, 0x68), near(NAMES, 0x48), near(ALLOCATION, 0x18));
  const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xf0, 0xff), fc.nat(255));
  const mutations = fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 6 });
  const length = fc.oneof(fc.constant(sound.length), fc.nat(sound.length));
  const survives = fc.property(mutations, length, (changes, size) => {
    const rom = Buffer.from(sound);
    for (const [at, value] of changes) rom[at] = value;
    let report: RomReport;
    try {
      report = inspectRom(rom.subarray(0, size));
    } catch (error) {
      expect(error).toBeInstanceOf(TinselError);
      return;
    }
    for (const file of report.files) expect(file.offset + file.size).toBeLessThanOrEqual(size);
    if (!rom.subarray(0, 0x160).equals(sound.subarray(0, 0x160))) expect(report.ok).toBe(false);
  });
  fc.assert(survives, { seed: 1225, numRuns: 2000 });
});

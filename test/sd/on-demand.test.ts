// Cartridges that are larger than RAM, on loaders that serve card commands and on those that do not.

import { beforeAll, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { readAnswers } from "../../tools/test/index.js";
import { inspectRom } from "../../tools/toolchain/pack/inspect.js";
import { checksum, checksumOf, romOf } from "../menu/fixtures.js";
import { Player } from "../menu/player.js";
import { seeded } from "./damage.js";
import { Fat, makeImage } from "./fat.js";

const MEGABYTE = 1024 * 1024;
const LAYOUT = { bits: 16, clusterSectors: 16 };
const PROBE = {
  puzzle: { id: "2024/01", title: "", file: packagePath("test/programs/heap-room.ts") },
  input: { bytes: Buffer.from("x\n"), isSample: true },
};

/** It does not compress. */
function noise(seed, length) {
  const { below } = seeded(seed);
  return Buffer.alloc(length).map(() => below(256));
}

/** The small one lies last in the ROM's file. */
const INPUTS = [...Array(5).fill(noise(1, 820_000)), noise(2, 30_000)];
const SMALL = INPUTS.at(-1);
const slotsOf = (inputs) => [PROBE, ...inputs.map((input, n) => checksum(`2025/0${n + 1}`, input))];

let rom: Uint8Array;
beforeAll(async () => {
  rom = await romOf(slotsOf(INPUTS));
  expect(rom.length).toBeGreaterThan(4 * MEGABYTE);
});

const flashcart = (files, argv?) => ({ sd: makeImage(files, LAYOUT), argv, cardReads: false });

/** Another build of the same size comes first, and is where argv may wrongly point. */
function cardFiles() {
  const other = Buffer.from(rom);
  other[other.indexOf("NitroFS!", inspectRom(rom).arm7.offset) + 8] ^= 1;
  other.fill(0, inspectRom(rom).files[0].offset);
  return { "advent.nds": other, "roms/homebrew/Noël.nds": rom };
}

test.each([
  ["by card commands", () => ({})],
  ["from the SD card, through argv", () => flashcart(cardFiles(), "fat:/roms/homebrew/Noël.nds")],
  ["from the SD card, with no argv", () => flashcart(cardFiles())],
  ["from the SD card, with a wrong argv", () => flashcart(cardFiles(), "fat:/advent.nds")],
])("%s, solvers start within 0.3 s and have 3.2 MB", async (_, loader) => {
  const player = await Player.boot(rom, "buttons", "desmume", loader());
  for (const button of ["Left", "Left"]) player.press(button);
  const pressedAt = player.ds.seconds;
  const letGo = player.hold("A");
  expect(player.ds.runUntil(() => player.report("input") !== 0, 1)).toBe(true);
  expect(player.ds.seconds - pressedAt).toBeLessThan(0.3);
  player.finish(letGo);
  expect(readAnswers(player.ds).part1).toBe(checksumOf(SMALL));
  player.settle();
  player.press("Right");
  player.run();
  expect(Number(readAnswers(player.ds).part1)).toBeGreaterThan(3.2 * MEGABYTE);
});

test("with neither route, or a damaged file, the screen says so and names the way out", async () => {
  const lost = await Player.boot(rom, "buttons", "desmume", flashcart({}));
  lost.run();
  expect(() => readAnswers(lost.ds)).toThrow(/too large for RAM.*tinsel build YEAR always fits/);

  const loader = flashcart({ "a.nds": rom });
  const fat = new Fat(loader.sd);
  const { offset } = inspectRom(rom).files.find(({ path }) => path.endsWith("2025/01.bin"));
  const cluster = fat.entries().get("a.nds").chain[Math.floor((offset + 3000) / fat.clusterBytes)];
  fat.bytesOf(cluster)[(offset + 3000) % fat.clusterBytes] ^= 4;
  const damaged = await Player.boot(rom, "buttons", "desmume", loader);
  damaged.run();
  expect(() => readAnswers(damaged.ds)).toThrow("The cartridge's file is damaged");
});

test("a cartridge that fits needs no route, and has more heap where there is one", async () => {
  const fitting = await romOf(slotsOf([SMALL, INPUTS[1].subarray(0, 600_000)]));
  const heaps = [];
  for (const cardReads of [false, true]) {
    const player = await Player.boot(fitting, "buttons", "desmume", { cardReads });
    player.run();
    expect(readAnswers(player.ds).part1).toBe(checksumOf(SMALL));
    player.press("Left");
    player.run();
    heaps.push(Number(readAnswers(player.ds).part1) / MEGABYTE);
  }
  expect(heaps[0]).toBeLessThan(3);
  expect(heaps[1]).toBeGreaterThan(3.2);
  expect(inspectRom(await romOf(slotsOf([SMALL]))).files).toEqual([]);
});

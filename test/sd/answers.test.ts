// /tinsel/answers.tsv: what the cartridge writes there, and what it makes of it at power-on.

import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { readAnswers, readCardUse } from "../../tools/test/index.js";
import { romOf, scripted } from "../menu/fixtures.js";
import { BOLD, COLOUR, countPixels, readText } from "../menu/pixels.js";
import { doorAt, Player } from "../menu/player.js";
import { DAMAGE } from "./damage.js";
import { Fat, makeImage, SECTOR } from "./fat.js";
import { Socket } from "./socket.js";

const ANSWERS = "tinsel/answers.tsv";
const INPUT = "tinsel/inputs/2024/01.txt";
const HEADING =
  "puzzle\tfile\tpart1\tpart2\tconstants\tinput_crc32\ttotal_ms\tpart1_ms\tpart2_ms\tpeak_bytes\tnotes";
const ORDERS = "say:1:mine\r\nwait:3:two|lines é\r\n";
const SLOTS = [
  scripted("2024/01", "", ["say:1:sample", "say:1:b"]),
  scripted("2024/02", "", ["say:1:built in", "say:0:"], false),
  scripted("2024/03", "", ["say:1:a", "divide:0:"]),
];

const boot = async (sd, emulator = "desmume") =>
  Player.boot(await romOf(SLOTS), "buttons", emulator, { sd });
const rowsOf = (image) =>
  new Fat(image)
    .text(ANSWERS)
    .split(/\r?\n/)
    .slice(0, -1)
    .map((line) => line.split("\t"));
const hex = (bytes) => crc32(bytes).toString(16).padStart(8, "0");

function stars({ ds }) {
  const screen = ds.screenshot("bottom");
  return SLOTS.map((_, slot) => {
    const [x, y] = doorAt(slot);
    return countPixels(screen, [x + 10, y - 6, x + 21, y + 6], COLOUR.gold) > 0;
  });
}

function warning({ ds }) {
  const screen = ds.screenshot("bottom");
  const readings = [8, 11].map((x) => readText(screen, x, 139, COLOUR.ember));
  return readings.find((text) => text.startsWith("Not saving"));
}

test("answers and times come back at power-on, for the input that gave them", async () => {
  const fat = new Fat(makeImage({ [INPUT]: ORDERS }, { bits: 32, partitioned: true }));
  const first = await boot(fat.image, "melonds");
  expect(stars(first)).toEqual([false, false, false]);
  first.run();
  const { deviceMs, peakHeapBytes } = readAnswers(first.ds);
  const times = [deviceMs.total, deviceMs.part1, deviceMs.part2].map((ms) => ms.toFixed(3));
  const row = ["2024/01", "inputs/2024/01.txt", "mine", "two\\nlines é", "", hex(ORDERS)];
  expect(rowsOf(fat.image)).toEqual([
    HEADING.split("\t"),
    [...row, ...times, `${peakHeapBytes}`, ""],
  ]);
  first.runAll(3, () => {});
  const shown = readText(first.top, 8, 178, COLOUR.snow).replace(/.* (?=\S+ \S+$)/, "");
  expect(
    rowsOf(fat.image)
      .slice(1)
      .map((cells) => cells.slice(0, 4)),
  ).toEqual([row.slice(0, 4), ["2024/02", "(built in)", "built in", ""]]);

  const second = await boot(fat.image);
  expect(stars(second)).toEqual([true, true, false]);
  expect(readText(second.top, 8, 57, COLOUR.snow, BOLD, 2)).toBe("mine");
  second.press("B");
  expect(readText(second.top, 8, 178, COLOUR.snow)).toContain(shown);

  // The same name, size and date.
  fat.bytesOf(fat.entries().get(INPUT).chain[0]).write("say:1:your");
  const third = await boot(fat.image);
  expect(stars(third)).toEqual([false, true, false]);
  third.run();
  expect(rowsOf(fat.image).map((cells) => cells[2])).toEqual(["part1", "built in", "your"]);
});

test("a file of the user's own keeps its rows and columns, and gives no stars", async () => {
  const own = "\uFEFFpart1\tmine\tPuzzle\tpart2\tfile\r\n7\tkeep\t2024/01\t8\t(sample)";
  const image = makeImage({ [ANSWERS]: own });
  const player = await boot(image);
  expect(stars(player)).toEqual([false, false, false]);
  player.run();
  player.run();
  const [heading, old, added, ...more] = rowsOf(image);
  expect([...heading, ...old]).toEqual([
    ...["\uFEFFpart1", "mine", "Puzzle", "part2", "file", ...HEADING.split("\t").slice(4)],
    ...["7", "keep", "2024/01", "8", "(sample)"],
  ]);
  expect([added.slice(0, 5), more]).toEqual([["sample", "", "2024/01", "b", "(sample)"], []]);
  expect(stars(await boot(image))).toEqual([true, false, false]);
});

test("a power cut at any sector of a save loses at most that result", async () => {
  const card = Object.assign(new Socket(), { image: makeImage({ "game.sav": "x".repeat(900) }) });
  const image = Buffer.from(card.image);
  const player = await boot(card);
  const texts = [undefined, ...player.runAll(3, () => new Fat(card.image).text(ANSWERS))];
  let reached = 0;
  for (const { sector, data } of card.writes) {
    image.set(data, sector * SECTOR);
    const text = new Fat(image).text(ANSWERS);
    if (text !== texts[reached]) reached++;
    expect([text, new Fat(image).text("game.sav")]).toEqual([texts[reached], "x".repeat(900)]);
  }
  expect(reached).toBe(2);
});

const GAME = { "games/A rather long name, with commas.nds": "x".repeat(4000) };
const refuse = () => {
  throw new Error("Locked.");
};

test.each([
  ["SD card is locked", /locked/, (card) => Object.assign(card, { beforeWrite: refuse })],
  ["no SD card", /no SD card/, (card) => Object.assign(card, { isInserted: false })],
  ["SD card is not FAT16 or 32", /exFAT/, (card) => card.image.write("EXFAT   ", 3)],
  [
    "SD card is full",
    /full/,
    (_, fat) => {
      for (const cluster of fat.freeClusters()) fat.setLink(cluster, fat.end);
    },
  ],
  ["SD card is damaged", /loops/, (_, fat) => DAMAGE["a chain that loops"][1](fat, ([a]) => a)],
  ["cannot use answers.tsv", /left alone/, (_, fat) => fat.add(ANSWERS, "a shopping list\n")],
])('the puzzles still run under "%s", and nothing is written', async (text, why, spoil) => {
  const card = Object.assign(new Socket(), { image: makeImage(GAME) });
  spoil(card, new Fat(card.image));
  const player = await boot(card);
  player.run();
  expect(readAnswers(player.ds).part1).toBe("sample");
  expect(readCardUse(player.ds)).toEqual({
    input: null,
    saved: false,
    problem: expect.stringMatching(why),
  });
  expect(warning(player)).toBe(`Not saving: ${text}`);
  expect(card.writes).toEqual([]);
});

import { expect, test } from "vitest";
import { readAnswers } from "../../tools/test/index.js";
import { HEADER } from "../../tools/toolchain/pack/format.js";
import { Fat, makeImage } from "../sd/fat.js";
import { checksum, checksumOf, romOf } from "./fixtures.js";
import { BOLD, COLOUR, readText } from "./pixels.js";
import { Player } from "./player.js";

const SLOTS = [checksum("a", "first\n"), checksum("b", "second\n")];
const BERRY = "29,9,11";
const title = (player) => readText(player.top, 8, 15, COLOUR.snow, BOLD);

function runSelfTest(player) {
  player.press("Select");
  player.press("Start");
  expect(player.ds.runUntil(() => title(player).includes("failed"), 10)).toBe(true);
}

/** The names of the lines whose verdict has a colour. */
function namesIn(player, colour) {
  const { top } = player;
  const rows = Array.from({ length: 13 }, (_, row) => 43 + 10 * row);
  const marked = rows.filter((y) => readText(top, 8, y, colour) !== "");
  return marked.map((y) => readText(top, 38, y, COLOUR.snow));
}

test("all passes that an emulator has", async () => {
  const sd = makeImage();
  const player = await Player.boot(await romOf(SLOTS), "buttons", "melonds", { sd });
  runSelfTest(player);
  player.tap([50, 112]);
  expect(namesIn(player, BERRY)).toEqual(["Touch"]);
  player.tap([200, 112]);
  expect(title(player)).toBe("Nothing failed");
  expect(namesIn(player, COLOUR.holly).join()).toBe(
    "Code cache,DMA,Divider,Timers,ARM7,CPU time,RAM time,Card reads,SD read,SD write,Touch",
  );
  expect(new Fat(sd).text("tinsel/self-test.txt")).toMatch(/^CPU time\tok\t[\d.]+ ms$/m);
  for (const button of ["B", "B"]) player.press(button);
  player.run();
  expect(readAnswers(player.ds).part1).toBe(checksumOf("first\n"));
});

test("a dead ARM7 and a card that drops writes fail", async () => {
  const rom = Buffer.from(await romOf(SLOTS));
  const card = makeImage();
  const sd = { read: (at, count) => card.subarray(512 * at, 512 * (at + count)), write() {} };
  const branchToItself = 0xeafffffe;
  rom.writeUInt32LE(branchToItself, rom.readUInt32LE(HEADER.arm7));
  const player = await Player.boot(rom, "buttons", "desmume", { sd });
  runSelfTest(player);
  expect([title(player), ...namesIn(player, BERRY)]).toEqual(["2 failed", "ARM7", "SD write"]);
});

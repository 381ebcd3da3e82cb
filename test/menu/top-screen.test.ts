// What the top screen says, read back from its pixels and held against the result channel.

import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import {
  awaitRun,
  bootRom,
  buildCartridge,
  buildProgram,
  EMULATOR_NAMES,
  matchScreenshot,
  readAnswers,
} from "../../tools/test/index.js";
import { REPORT, reportWord } from "../../tools/workbench/run/report.js";
import { checksum, checksumOf, romOf, scripted } from "./fixtures.js";
import { BOLD, COLOUR, countPixels, readText, SMALL } from "./pixels.js";
import { Player } from "./player.js";

const BAR = [56, 179, 196, 180];
const DIGITS = "3 1 4 1 5 9 2 6\n";

/** Boots a ROM that runs by itself, and stops on the frame after it has announced the end. */
async function runToEnd(rom, emulator) {
  const ds = await bootRom(rom, { emulator });
  onTestFinished(() => ds.close());
  expect(awaitRun(ds, 5)).toBe(true);
  ds.step();
  return ds;
}

function milliseconds(text) {
  const [value, unit] = text.split(" ");
  return value * { ms: 1, s: 1000 }[unit];
}

test.each(EMULATOR_NAMES)("an answer computed from the input is on screen in %s", async (name) => {
  const ds = await runToEnd(await romOf([checksum("2021/07", DIGITS)]), name);
  const top = ds.screenshot("top");
  expect(readText(top, 8, 67, COLOUR.snow, BOLD, 2)).toBe(checksumOf(DIGITS));
  expect(readText(top, 8, 4, COLOUR.gold)).toBe("2021 • Day 7");
  expect(ds.frame, "frames from power-on").toBeLessThan(10);
});

test("notes stand under the answers, and a picture of no letters takes its text's place", async () => {
  const inputs = { "2022/10": "noop\n".repeat(240) };
  const { rom } = await buildCartridge({ puzzles: ["2022/10"], inputs });
  const ds = await runToEnd(rom);
  const top = ds.screenshot("top");
  const shown = [138, 148, 158].map((y) => readText(top, 8, y, COLOUR.ice)).join(" ");
  expect([shown.trim()]).toEqual(readAnswers(ds).notes);
});

test("the footer has the time and the peak memory that the host is told", async () => {
  const ds = await runToEnd(await romOf([scripted("slow", "", ["wait:70:a", "hoard:300000:b"])]));
  const { deviceMs, peakHeapBytes } = readAnswers(ds);
  const footer = readText(ds.screenshot("top"), 8, 178, COLOUR.snow);
  const [time, memory] = footer.split(/ {2,}/);
  expect(time).toBe(`${(Math.floor(deviceMs.total / 10) / 100).toFixed(2)} s`);
  expect(memory).toBe(`${Math.round(peakHeapBytes / 1024)} KB`);
});

test("the clock and the bar follow a run, and the cartridge's time limit ends it", async () => {
  const rom = await romOf([scripted("slow", "", ["wait:60:a", "spin:0:"])], { timeout: 1.5 });
  const player = await Player.boot(rom);
  const clock = () => milliseconds(readText(player.top, 200, 178, COLOUR.snow));
  player.ds.step(12);
  const [earlyClock, earlyBar] = [clock(), countPixels(player.top, BAR, COLOUR.gold)];
  player.ds.step(30);
  expect(Math.abs(clock() - earlyClock - 500)).toBeLessThanOrEqual(100);
  expect(countPixels(player.top, BAR, COLOUR.gold) - earlyBar).toBe(70);
  player.finish(() => {});
  player.settle();
  expect(readText(player.top, 28, 47, COLOUR.snow, BOLD)).toBe("Out of time");
});

test("the table has each time, a bar in proportion, and their sum", async () => {
  const slots = [4, 16].map((frames, day) =>
    scripted(`2025/0${day + 1}`, "", [`wait:${frames}:a`, "say:1:b"]),
  );
  const player = await Player.boot(await romOf(slots));
  const times = player.runAll(2, () => readAnswers(player.ds).deviceMs.total);
  const { top } = player;
  const expectTime = (text, ms) => expect(Math.abs(milliseconds(text) - ms)).toBeLessThan(1);
  expectTime(readText(top, 206, 43, COLOUR.snow), times[0]);
  expectTime(readText(top, 206, 53, COLOUR.snow), times[1]);
  expectTime(readText(top, 199, 15, COLOUR.gold, BOLD), times[0] + times[1]);
  expectTime(readText(top, 206, 178, COLOUR.snow), times[0] + times[1]);
  const [short, long] = [46, 56].map((y) => countPixels(top, [0, y, 256, y + 1], COLOUR.ice));
  expect(short / long).toBeCloseTo(times[0] / times[1], 1);
});

test("a CPU exception shows all the registers", async () => {
  const ds = await runToEnd(await romOf([scripted("vandal", "", ["vandalise:0:"])]));
  const top = ds.screenshot("top");
  for (let index = 0; index < 17; index++) {
    const [x, y] = [31 + Math.floor(index / 6) * 84, 101 + (index % 6) * 11];
    const value = reportWord(ds, REPORT.registers + 4 * index);
    expect(readText(top, x, y, COLOUR.ice, SMALL).slice(0, 8)).toBe(
      value.toString(16).padStart(8, "0"),
    );
  }
});

test("a free-standing program gets the crash screen too", async () => {
  const { rom } = await buildProgram(packagePath("test/programs/menu/crashing-program.ts"));
  const ds = await runToEnd(rom);
  matchScreenshot(ds.screenshot("top"), packagePath("test/menu/references/program-crash.png"));
});

import { expect, test } from "vitest";
import type { Emulator } from "../../tools/emulator/index.js";
import { pixelsOf, WIDTH } from "../graphics/model.js";
import { matchScreens, startExample } from "./example.js";

const [COLUMNS, ROWS, CELL] = [64, 42, 4];
const LIVE = 13 | (29 << 5) | (21 << 10);
const TOOLS = { step: 96, clear: 224 };
const TOOLBAR_Y = 180;

const CELLS = Array.from({ length: COLUMNS * ROWS }, (_, at) => [at % COLUMNS, at >> 6]);

/** The live cells as "x,y", read off the screen at their centres. */
function liveCells(ds: Emulator): string[] {
  const pixels = pixelsOf(ds.screenshot("bottom"));
  const isLive = ([x, y]: number[]) => pixels[(y * CELL + 1) * WIDTH + x * CELL + 1] === LIVE;
  return CELLS.filter(isLive).map(String);
}

function nextGeneration(cells: string[]): string[] {
  const live = new Set(cells);
  const at = (x: number, y: number) => live.has(`${(x + COLUMNS) % COLUMNS},${(y + ROWS) % ROWS}`);
  return CELLS.filter(([x, y]) => {
    const block = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].filter((dy) => at(x + dx, y + dy)));
    const neighbours = block.length - Number(at(x, y));
    return neighbours === 3 || (neighbours === 2 && at(x, y));
  }).map(String);
}

test("a stroke of the stylus leaves no gaps, and lives by Conway's rules", async () => {
  const ds = await startExample("life");
  matchScreens(ds, "life-empty");
  ds.touch(12 * CELL, 20 * CELL);
  ds.step(4);
  ds.tap(51 * CELL, 20 * CELL);
  let expected = Array.from({ length: 40 }, (_, index) => `${12 + index},20`);
  expect(liveCells(ds)).toEqual(expected);
  for (let generation = 0; generation < 14; generation++) {
    ds.tap(TOOLS.step, TOOLBAR_Y);
    expected = nextGeneration(expected);
  }
  expect(liveCells(ds)).toEqual(expected);
  matchScreens(ds, "life");
  ds.tap(TOOLS.clear, TOOLBAR_Y);
  expect(liveCells(ds)).toEqual([]);
});

test("buttons alone flip a cell, scatter, step across the edges, play and pause", async () => {
  const ds = await startExample("life");
  for (const button of ["Left", "Down", "A"] as const) ds.press(button);
  expect(liveCells(ds)).toEqual(["31,22"]);

  ds.press("X");
  const scattered = liveCells(ds);
  expect(scattered.length).toBeGreaterThan(500);
  ds.press("Y");
  const generations = [nextGeneration(scattered)];
  expect(liveCells(ds)).toEqual(generations[0]);

  ds.press("Start");
  ds.step(8);
  ds.press("Start");
  const paused = liveCells(ds);
  while (generations.length < 8) generations.unshift(nextGeneration(generations[0]));
  expect(generations.slice(0, -2).map(String)).toContain(String(paused));
  ds.step(10);
  expect(liveCells(ds)).toEqual(paused);
});

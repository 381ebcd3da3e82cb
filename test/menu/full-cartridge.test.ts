// The cartridge that `tinsel build` makes with no inputs: every built-in puzzle, on its sample.

import { expect, test } from "vitest";
import { buildCartridge, readAnswers } from "../../tools/test/index.js";
import { COLOUR, readText } from "./pixels.js";
import { doorAt, Player } from "./player.js";

/** From a cold cache it compiles every solver. */
const TIME_LIMIT_MS = 1_800_000;

function result(player, ids) {
  const { part1, part2, peakHeapBytes } = readAnswers(player.ds);
  return { id: ids[player.report("puzzle")], part1, part2, peakHeapBytes };
}

/** The puzzles of each page, and where their doors are. */
function pages(ids) {
  const groups = new Map();
  for (const id of ids) {
    const [group, name] = id.split("/");
    const doors = groups.get(group) ?? [];
    const door = /^\d+$/.test(group) ? doorAt(name - 1) : doorAt(doors.length, 2);
    groups.set(group, [...doors, { id, door }]);
  }
  return [...groups.values()];
}

test("every puzzle, three times over, gives the same answers and leaves the same memory", {
  timeout: TIME_LIMIT_MS,
}, async () => {
  const { rom, puzzles: ids } = await buildCartridge();
  const player = await Player.boot(rom);
  const count = ids.length;
  const first = player.runAll(count, () => result(player, ids));
  const freeBytes = player.freeBytes;
  expect(first.map(({ id }) => id)).toEqual(ids);
  expect(readText(player.top, 8, 178, COLOUR.mist)).toBe(`All: ${count} of ${count} solved`);
  expect(freeBytes).toBeGreaterThan(64 * 1024);

  // The second time with the D-pad and A. The cursor is on the last puzzle, and goes round.
  const second = first.map(() => {
    player.press("Right");
    player.run();
    return result(player, ids);
  });
  expect(second).toEqual(first);
  expect(player.freeBytes).toBe(freeBytes);

  // The third time with the stylus. A page opens at its first puzzle, which one tap then runs.
  player.hand = "stylus";
  const third = pages(ids).flatMap((page) => {
    player.press("R");
    return page.map(({ door }, index) => {
      if (index > 0) player.tap(door);
      player.finish(player.holdAt(door));
      player.settle();
      return result(player, ids);
    });
  });
  expect(third).toEqual(first);
  expect(player.freeBytes).toBe(freeBytes);
});

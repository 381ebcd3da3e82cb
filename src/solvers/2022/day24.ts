// Crossing a valley of blizzards. There is no queue: all the cells in which the expedition could be
// are bits, and a minute spreads them to their neighbours and masks out the blizzards, 32 cells at
// a time. Arriving early never hurts, as the gaps are safe to wait in, so trips are taken in turn.

import { Char, Grid, inputError, lcm } from "tinsel-ds/puzzle";
import { animate } from "./day24/animation";
import { Expedition, Valley } from "./day24/valley";

export const title = "Blizzard Basin";

class Journey {
  minute: i32 = 0;

  constructor(readonly valley: Valley) {}
}

export function parse(input: Uint8Array): Journey {
  const map = Grid.parse(input, "#.^>v<");
  if (map.width < 3 || map.height < 3) inputError(1, "there is no valley inside the walls");
  const valley = new Valley(map);
  valley.entrance = findGap(map, 0);
  for (let y = 0; y < valley.height; y++) {
    for (let x = -1; x <= valley.width; x++) {
      const tile = map.at(x + 1, y + 1);
      if ((tile === Char.Hash) !== (x < 0 || x === valley.width)) {
        inputError(y + 2, "a row must have a wall at each end, and none between");
      }
      if (tile !== Char.Hash && tile !== Char.Dot) valley.addBlizzard(x, y, tile);
    }
  }
  valley.exit = findGap(map, map.height - 1);
  return new Journey(valley);
}

export function part1(journey: Journey): i32 {
  journey.minute = cross(journey.valley, 0, false);
  return journey.minute;
}

export function part2(journey: Journey): i32 {
  return cross(journey.valley, cross(journey.valley, journey.minute, true), false);
}

export function render(journey: Journey): void {
  part1(journey);
  animate(journey.valley, part2(journey));
}

/**
 * The minute of the earliest arrival. The blizzards repeat, and whatever can be reached now can be
 * reached a period later by setting out later. So once a period adds no cell, none ever will.
 */
function cross(valley: Valley, departure: i32, returning: bool): i32 {
  const period = <i32>lcm(valley.width, valley.height);
  const expedition = new Expedition(valley, departure, returning);
  let known = 0;
  let reached = countBits(expedition.cells);
  while (reached > known) {
    for (let minute = 0; minute < period; minute++) {
      expedition.advance();
      if (expedition.isBesideGoal) return expedition.minute + 1;
    }
    known = reached;
    reached = countBits(expedition.cells);
  }
  inputError(returning ? 1 : valley.height + 2, "the blizzards leave no way to this gap");
  return 0;
}

function countBits(words: StaticArray<u32>): i32 {
  let count = 0;
  for (let index = 0; index < words.length; index++) count += <i32>popcnt<u32>(words[index]);
  return count;
}

/** The column of the valley in which the wall in row `y` is open. */
function findGap(map: Grid, y: i32): i32 {
  let gap = 0;
  let walls = 0;
  for (let x = 0; x < map.width; x++) {
    if (map.at(x, y) === Char.Hash) walls++;
    if (map.at(x, y) === Char.Dot) gap = x;
  }
  if (walls !== map.width - 1 || gap === 0 || gap === map.width - 1) {
    inputError(y + 1, "expected a wall with one gap");
  }
  return gap - 1;
}

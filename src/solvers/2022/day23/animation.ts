import { Char } from "tinsel-ds/puzzle";
import { FLOOR, GridView, HOLLY, ramp, Stage } from "tinsel-ds/scenes";
import { HALO, STRIP_WIDTH } from "./ground";
import { Grove } from "./grove";

/** Plays the `rounds` again that led to `settled`. An elf's colour tells when it last moved. */
export function animate(settled: Grove, rounds: i32): void {
  const map = settled.map;
  const box = settled.ground.bounds();
  const left = min(box.left - settled.originX, 0);
  const top = min(box.top - settled.originY, 0);
  const right = max(box.right - settled.originX, map.width - 1);
  const bottom = max(box.bottom - settled.originY, map.height - 1);
  const stage = new Stage("The elves spread out");
  const view = new GridView(right - left + 1, bottom - top + 1);
  view.clear();
  for (let y = 0; y < map.height; y++) {
    for (let x = 0; x < map.width; x++) {
      if (map.at(x, y) === Char.Hash) view.fill(x - left, y - top, HOLLY);
    }
  }
  stage.show(30);

  const grove = new Grove(map);
  stage.pace(rounds, 12);
  while (grove.rounds < rounds) {
    grove.playRound();
    drawMoves(view, grove, grove.originX + left, grove.originY + top, rounds);
    stage.count(grove.rounds, "rounds");
    stage.advance();
  }
  stage.show();
}

/** (`left`, `top`) is the view's corner on the ground. */
function drawMoves(view: GridView, grove: Grove, left: i32, top: i32, rounds: i32): void {
  const colour = ramp(grove.rounds, rounds);
  const rows = grove.ground.rows;
  const now = grove.ground.words;
  const before = grove.previous.words;
  for (let at = 0; at < now.length; at++) {
    let changed = now[at] ^ before[at];
    if (changed === 0) continue;
    const lowestBitX = (at / rows) * STRIP_WIDTH - HALO - left;
    const y = (at % rows) - top;
    while (changed !== 0) {
      const bit = 31 - <i32>clz<u32>(changed);
      changed ^= 1 << bit;
      view.fill(lowestBitX + bit, y, (now[at] >> bit) & 1 ? colour : FLOOR);
    }
  }
}

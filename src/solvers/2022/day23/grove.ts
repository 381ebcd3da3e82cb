import { Char, Grid } from "tinsel-ds/puzzle";
import { Ground, HALO, OWN, STRIP_WIDTH } from "./ground";
import { Round } from "./sweep";

/** An elf that has a neighbour now is within this many tiles of one that had one a round ago. */
const UNREST_REACH = 2;
/** So restless elves in these bits can have an effect on the next strip in the next round. */
const EDGE_WIDTH = UNREST_REACH + HALO - 1;
const WEST_EDGE: u32 = ((1 << EDGE_WIDTH) - 1) << HALO;
const EAST_EDGE: u32 = WEST_EDGE << (STRIP_WIDTH - EDGE_WIDTH);
/** Empty rows that are added above and below when the elves near the end of the ground. */
const NEW_ROWS = 24;

/** For each strip, the rows in which elves may have neighbours. */
@final
class Unrest {
  readonly tops: StaticArray<i32>;
  readonly bottoms: StaticArray<i32>;

  constructor(strips: i32) {
    this.tops = new StaticArray<i32>(strips).fill(i32.MAX_VALUE);
    this.bottoms = new StaticArray<i32>(strips).fill(i32.MIN_VALUE);
  }

  /** Adds to a strip the rows near those from `top` to `bottom` that have any of `bits` set. */
  spread(strip: i32, restless: StaticArray<u32>, bits: u32, top: i32, bottom: i32): void {
    while (top <= bottom && (unchecked(restless[top]) & bits) === 0) top++;
    if (top > bottom) return;
    while ((unchecked(restless[bottom]) & bits) === 0) bottom--;
    this.tops[strip] = min(this.tops[strip], top - UNREST_REACH);
    this.bottoms[strip] = max(this.bottoms[strip], bottom + UNREST_REACH);
  }

  /** Whether it takes in the first or the last strip or row. */
  touchesBorder(rows: i32): bool {
    const last = this.tops.length - 1;
    for (let strip = 0; strip <= last; strip++) {
      if (this.tops[strip] > this.bottoms[strip]) continue;
      if (strip === 0 || strip === last) return true;
      if (this.tops[strip] <= 0 || this.bottoms[strip] >= rows - 1) return true;
    }
    return false;
  }
}

/** The elves on a ground that grows with them. */
@final
export class Grove {
  readonly elves: i32;
  rounds: i32 = 0;
  /** The first round in which no elf moved, or 0 before that. */
  firstStillRound: i32 = 0;
  /** Where the map's top left corner is on the ground. */
  originX: i32 = 0;
  originY: i32 = 0;
  ground: Ground;
  /** The ground a round ago. It differs only in rows that the next round writes anew. */
  previous: Ground = new Ground(0, 0);
  private unrest: Unrest = new Unrest(0);
  private restless: StaticArray<u32> = new StaticArray<u32>(0);

  constructor(readonly map: Grid) {
    const ground = new Ground((map.width + STRIP_WIDTH - 1) / STRIP_WIDTH, map.height);
    for (let y = 0; y < map.height; y++) {
      for (let x = 0; x < map.width; x++) if (map.at(x, y) === Char.Hash) ground.add(x, y);
    }
    this.elves = map.count(Char.Hash);
    this.ground = ground;
    // One strip for the elves to step into, and one as the border.
    this.widen(2);
  }

  playRound(): void {
    if (this.unrest.touchesBorder(this.ground.rows)) this.widen(1);
    const before = this.ground;
    const after = this.previous;
    const restless = this.restless;
    const round = new Round(before, after, restless, this.rounds & 3);
    const unrest = new Unrest(before.strips);
    for (let strip = 1; strip < before.strips - 1; strip++) {
      const top = this.unrest.tops[strip];
      const bottom = this.unrest.bottoms[strip];
      if (top > bottom) continue;
      round.sweep(strip, top, bottom);
      unrest.spread(strip - 1, restless, WEST_EDGE, top, bottom);
      unrest.spread(strip, restless, OWN, top, bottom);
      unrest.spread(strip + 1, restless, EAST_EDGE, top, bottom);
    }
    this.ground = after;
    this.previous = before;
    this.unrest = unrest;
    this.rounds++;
    if (this.firstStillRound === 0 && after.equals(before)) this.firstStillRound = this.rounds;
  }

  /** Adds ground on every side, and has the next round visit all but its border. */
  private widen(strips: i32): void {
    const ground = this.ground.widen(strips, NEW_ROWS);
    this.originX += strips * STRIP_WIDTH;
    this.originY += NEW_ROWS;
    this.ground = ground;
    this.previous = ground.clone();
    this.restless = new StaticArray<u32>(ground.rows);
    this.unrest = new Unrest(ground.strips);
    this.unrest.tops.fill(1, 1, ground.strips - 1);
    this.unrest.bottoms.fill(ground.rows - 2, 1, ground.strips - 1);
  }
}

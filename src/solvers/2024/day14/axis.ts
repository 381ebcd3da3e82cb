import { mod } from "tinsel-ds/puzzle";

/** The robots' motion along one side of the room. It repeats every `size` seconds. */
@final
export class Axis {
  readonly starts: StaticArray<i32>;
  /** From 0 up to `size`. */
  readonly speeds: StaticArray<i32>;
  /** Where the robots are at `second`. */
  private readonly places: StaticArray<i32>;
  private second: i32 = 0;
  /** Every robot starts before this place. */
  span: i32 = 0;

  constructor(
    readonly size: i32,
    readonly robots: i32,
  ) {
    this.starts = new StaticArray<i32>(robots);
    this.speeds = new StaticArray<i32>(robots);
    this.places = new StaticArray<i32>(robots);
  }

  place(robot: i32, start: i32, speed: i32): void {
    this.starts[robot] = start;
    this.places[robot] = start;
    this.span = max(this.span, start + 1);
    this.speeds[robot] = mod<i32>(speed, this.size);
  }

  /** Every robot's place, valid until the next call. */
  at(second: i32): StaticArray<i32> {
    const places = this.places;
    if (second === this.second) return places;
    for (let robot = 0; robot < places.length; robot++) {
      places[robot] = (this.starts[robot] + this.speeds[robot] * second) % this.size;
    }
    this.second = second;
    return places;
  }

  /** The places `early` 256ths of a second before `second`, each robot taking the shorter way. */
  before(second: i32, early: i32): StaticArray<i32> {
    const size = this.size;
    const places = this.at(second).slice<StaticArray<i32>>();
    for (let robot = 0; robot < places.length; robot++) {
      const speed = this.speeds[robot] * 2 > size ? this.speeds[robot] - size : this.speeds[robot];
      const place = places[robot] - ((speed * early + 128) >> 8);
      places[robot] = place < 0 ? place + size : place < size ? place : place - size;
    }
    return places;
  }

  /**
   * The second whose variance is a thirty-second below every other's, or -1. A picture at the edge
   * of the room stands out by little, since the robots outside it are then all on one side.
   */
  huddle(): i32 {
    let tightest = 0;
    let least = i64.MAX_VALUE;
    let runnerUp = i64.MAX_VALUE;
    const places = this.starts.slice<StaticArray<i32>>();
    for (let second = 0; second < this.size; second++) {
      const spread = spreadThenMove(places, this.speeds, this.size);
      runnerUp = min(runnerUp, max(least, spread));
      if (spread < least) tightest = second;
      least = min(least, spread);
    }
    return least < runnerUp - (runnerUp >> 5) ? tightest : -1;
  }
}

/**
 * The variance times the square of the count. Then moves every robot on by a second. A room with
 * a picture has fewer robots than tiles, so the squares fit in 32 bits.
 */
function spreadThenMove(places: StaticArray<i32>, speeds: StaticArray<i32>, size: i32): i64 {
  let sum = 0;
  let squares: u32 = 0;
  for (let robot = 0, robots = places.length; robot < robots; robot++) {
    const place = unchecked(places[robot]);
    sum += place;
    squares += place * place;
    const next = place + unchecked(speeds[robot]);
    unchecked((places[robot] = next < size ? next : next - size));
  }
  return <i64>squares * places.length - <i64>sum * sum;
}

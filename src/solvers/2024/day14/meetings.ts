// When robots meet, worked out pair by pair. Along an axis, the gap between two robots changes by
// the same amount each second, so a table says when it is -1, 0 or 1. A pair then meets about four
// times in all, which is far less work than placing every robot at every moment.

import { gcd } from "tinsel-ds/puzzle";
import { Axis } from "./axis";

const NEVER: u8 = 0xff;

/**
 * The pairs that stand side by side, at `second % x.size * y.size + second % y.size`. Those that
 * face each other across the room's edge count too.
 */
export function countMeetings(x: Axis, y: Axis): StaticArray<i32> {
  const meetings = new StaticArray<i32>(x.size * y.size);
  const across = new Gap(x);
  const down = new Gap(y);
  for (let first = 0; first < x.robots; first++) {
    for (let second = 0; second < first; second++) {
      across.measure(first, second);
      down.measure(first, second);
      for (let side = -1; side <= 1; side += 2) {
        add(meetings, across, across.firstTime(side), down, down.firstTime(0));
        add(meetings, across, across.firstTime(0), down, down.firstTime(side));
      }
    }
  }
  return meetings;
}

function add(meetings: StaticArray<i32>, across: Gap, firstX: i32, down: Gap, firstY: i32): void {
  if (firstY === NEVER) return;
  for (let timeX = firstX; timeX < across.size; timeX += across.period) {
    for (let timeY = firstY; timeY < down.size; timeY += down.period) {
      unchecked(meetings[timeX * down.size + timeY]++);
    }
  }
}

/** The gap between two robots along one axis. */
@final
class Gap {
  readonly size: i32;
  /** Seconds after which this pair's gap comes round again. */
  period: i32 = 1;
  /** By the gap's speed: the first second at which it has grown by -1, 0, 1... `size`. */
  private readonly times: StaticArray<u8>;
  private readonly periods: StaticArray<u8>;
  /** Where in `times` this pair's gap is 0. */
  private closed: i32 = 0;

  constructor(private readonly axis: Axis) {
    const size = axis.size;
    const times = new StaticArray<u8>(size * (size + 2)).fill(NEVER);
    const periods = new StaticArray<u8>(size);
    for (let speed = 0; speed < size; speed++) {
      const row = speed * (size + 2) + 1;
      periods[speed] = <u8>(size / <i32>gcd(speed, size));
      for (let time = 0; time < <i32>periods[speed]; time++) {
        times[row + ((speed * time) % size)] = <u8>time;
      }
      times[row - 1] = times[row + size - 1];
      times[row + size] = times[row];
    }
    this.size = size;
    this.times = times;
    this.periods = periods;
  }

  measure(first: i32, second: i32): void {
    const size = this.size;
    let speed = unchecked(this.axis.speeds[first] - this.axis.speeds[second]);
    let lack = unchecked(this.axis.starts[second] - this.axis.starts[first]);
    if (speed < 0) speed += size;
    if (lack < 0) lack += size;
    this.period = unchecked(this.periods[speed]);
    this.closed = speed * (size + 2) + 1 + lack;
  }

  /** The first second at which the gap is `width`, from -1 to 1, or `NEVER`. */
  firstTime(width: i32): i32 {
    return unchecked(this.times[this.closed + width]);
  }
}

import { Direction, stepX, stepY } from "tinsel-ds/puzzle";

/** `countRun` reads the word after a run's first. */
const SPARE_BITS = 32;

/**
 * A set of cells that can count its members on the rim of a diamond. It holds a bit for each cell
 * twice, once along the falling diagonals and once along the rising ones, so each of a rim's four
 * edges is a short run of bits.
 */
@final
export class Diamonds {
  private readonly falling: StaticArray<u32>;
  private readonly rising: StaticArray<u32>;
  /**
   * For each direction of a step, how far the runs that it gains and loses are from the bits of the
   * cell that it leaves: gained falling, gained rising, lost falling, lost rising.
   */
  private readonly runs: StaticArray<i32> = new StaticArray<i32>(16);
  /** Bits in a diagonal: one a column, and room for a diamond to jut out on both sides. */
  private readonly pitch: i32;

  /** `radius` is at most 30. */
  constructor(
    width: i32,
    height: i32,
    private readonly radius: i32,
  ) {
    const pitch = width + 2 * radius;
    const bits = (pitch + height + 2 * radius) * pitch + SPARE_BITS;
    this.pitch = pitch;
    this.falling = new StaticArray<u32>((bits + 31) >> 5);
    this.rising = new StaticArray<u32>((bits + 31) >> 5);
    for (let direction = 0; direction < 4; direction++) {
      this.placeSide(4 * direction, stepX(direction), stepY(direction), direction);
      this.placeSide(4 * direction + 2, 0, 0, direction ^ 2);
    }
  }

  /** Adds a cell that is not a member, or deletes one that is. */
  toggle(x: i32, y: i32): void {
    flip(this.falling, this.fallingBit(x, y));
    flip(this.rising, this.risingBit(x, y));
  }

  /** How many more members the diamond round (x, y) has after a step that stays on the map. */
  gainByStep(x: i32, y: i32, direction: i32): i32 {
    const falling = this.fallingBit(x, y);
    const rising = this.risingBit(x, y);
    const first = 4 * (direction & 3);
    return (
      countRun(this.falling, falling + this.runs[first], this.radius + 1) +
      countRun(this.rising, rising + this.runs[first + 1], this.radius) -
      countRun(this.falling, falling + this.runs[first + 2], this.radius + 1) -
      countRun(this.rising, rising + this.runs[first + 3], this.radius)
    );
  }

  /** Notes the two runs of the half of the rim round (x, y) that faces `direction`. */
  private placeSide(index: i32, x: i32, y: i32, direction: i32): void {
    const radius = this.radius;
    // Runs go from left to right. The corner that the two share goes with the falling one.
    const isUpper = direction === Direction.Up || direction === Direction.Right;
    const falling = isUpper ? this.fallingBit(x, y - radius) : this.fallingBit(x - radius, y);
    const isLower = direction === Direction.Right || direction === Direction.Down;
    const rising = isLower ? this.risingBit(x, y + radius) : this.risingBit(x - radius, y);
    this.runs[index] = falling - this.fallingBit(0, 0);
    this.runs[index + 1] = rising + <i32>!isUpper - this.risingBit(0, 0);
  }

  private fallingBit(x: i32, y: i32): i32 {
    return (y - x + this.pitch) * this.pitch + x + this.radius;
  }

  private risingBit(x: i32, y: i32): i32 {
    return (y + x + this.radius) * this.pitch + x + this.radius;
  }
}

function flip(words: StaticArray<u32>, bit: i32): void {
  words[bit >> 5] ^= 1 << (bit & 31);
}

/** The run is under 32 bits long. */
function countRun(words: StaticArray<u32>, first: i32, length: i32): i32 {
  const low = unchecked(words[first >> 5]) >> (first & 31);
  const high = (unchecked(words[(first >> 5) + 1]) << 1) << (~first & 31);
  return <i32>popcnt<u32>((low | high) << (32 - length));
}

import { BitSet, Direction } from "tinsel-ds/puzzle";

/** `countRun` reads the word after a run's first. */
const SPARE_BITS = 32;

/**
 * A set of cells that can count its members on the rim of a diamond. It holds a bit for each cell
 * twice, once along the falling diagonals and once along the rising ones, so each of a rim's four
 * edges is a short run of bits.
 */
@final
export class Diamonds {
  private readonly falling: BitSet;
  private readonly rising: BitSet;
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
    this.falling = new BitSet(bits);
    this.rising = new BitSet(bits);
  }

  add(x: i32, y: i32): void {
    this.falling.add(this.fallingBit(x, y));
    this.rising.add(this.risingBit(x, y));
  }

  delete(x: i32, y: i32): void {
    this.falling.delete(this.fallingBit(x, y));
    this.rising.delete(this.risingBit(x, y));
  }

  /** The members on the half of the rim round (x, y) that faces `direction`. */
  countSide(x: i32, y: i32, direction: i32): i32 {
    const radius = this.radius;
    // Runs go from left to right. The corner that the two share goes with the falling one.
    const isUpper = direction === Direction.Up || direction === Direction.Right;
    const falling = isUpper ? this.fallingBit(x, y - radius) : this.fallingBit(x - radius, y);
    const isLower = direction === Direction.Right || direction === Direction.Down;
    const rising = isLower ? this.risingBit(x, y + radius) : this.risingBit(x - radius, y);
    return (
      countRun(this.falling, falling, radius + 1) +
      countRun(this.rising, rising + <i32>!isUpper, radius)
    );
  }

  private fallingBit(x: i32, y: i32): i32 {
    return (y - x + this.pitch) * this.pitch + x + this.radius;
  }

  private risingBit(x: i32, y: i32): i32 {
    return (y + x + this.radius) * this.pitch + x + this.radius;
  }
}

/** The run is under 32 bits long. */
function countRun(bits: BitSet, first: i32, length: i32): i32 {
  const low = unchecked(bits.words[first >> 5]) >> (first & 31);
  const high = (unchecked(bits.words[(first >> 5) + 1]) << 1) << (~first & 31);
  return <i32>popcnt<u32>((low | high) << (32 - length));
}

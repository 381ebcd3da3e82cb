// The ground is cut into strips that run from north to south. A row of a strip is a word, with the
// west in its low bits. The word has spare bits at each end, to borrow from the strips beside it
// all that can have an effect on it within a round.

export const HALO = 3;
export const STRIP_WIDTH = 32 - 2 * HALO;
/** The bits of a word that are the strip's own. */
export const OWN: u32 = ((1 << STRIP_WIDTH) - 1) << HALO;

/** Its edges are inclusive. */
export class Box {
  left: i32 = i32.MAX_VALUE;
  top: i32 = i32.MAX_VALUE;
  right: i32 = 0;
  bottom: i32 = 0;

  get area(): i32 {
    return (this.right - this.left + 1) * (this.bottom - this.top + 1);
  }
}

/** The tiles that hold an elf. */
@final
export class Ground {
  /** At `strip * rows + row`, with the spare bits clear. */
  readonly words: StaticArray<u32>;

  constructor(
    readonly strips: i32,
    readonly rows: i32,
  ) {
    this.words = new StaticArray<u32>(strips * rows);
  }

  add(x: i32, y: i32): void {
    this.words[(x / STRIP_WIDTH) * this.rows + y] |= 1 << (HALO + (x % STRIP_WIDTH));
  }

  /** A copy with this many more strips and rows on every side. */
  widen(strips: i32, rows: i32): Ground {
    const wider = new Ground(this.strips + 2 * strips, this.rows + 2 * rows);
    for (let strip = 0; strip < this.strips; strip++) {
      const top = (strip + strips) * wider.rows + rows;
      for (let y = 0; y < this.rows; y++) wider.words[top + y] = this.words[strip * this.rows + y];
    }
    return wider;
  }

  clone(): Ground {
    return this.widen(0, 0);
  }

  equals(other: Ground): bool {
    const words = this.words;
    if (words.length !== other.words.length) return false;
    // Differences are likeliest in the middle, so the search starts there.
    const middle = (this.strips >> 1) * this.rows + (this.rows >> 1);
    for (let at = middle; at < words.length; at++) if (words[at] !== other.words[at]) return false;
    for (let at = middle - 1; at >= 0; at--) if (words[at] !== other.words[at]) return false;
    return true;
  }

  /** The smallest box that holds every elf. */
  bounds(): Box {
    const box = new Box();
    for (let y = 0; y < this.rows; y++) {
      for (let strip = 0; strip < this.strips; strip++) {
        const word = this.words[strip * this.rows + y];
        if (word === 0) continue;
        const lowestBitX = strip * STRIP_WIDTH - HALO;
        box.left = min(box.left, lowestBitX + <i32>ctz<u32>(word));
        box.right = max(box.right, lowestBitX + 31 - <i32>clz<u32>(word));
        box.top = min(box.top, y);
        box.bottom = y;
      }
    }
    return box;
  }
}

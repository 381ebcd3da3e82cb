import { Char, Direction, Grid, mod } from "tinsel-ds/puzzle";

/**
 * The ground inside the walls, a bit a cell. Blizzards never change course, so those of one
 * direction are a fixed picture that slides along by a cell a minute.
 */
@final
export class Valley {
  readonly width: i32;
  readonly height: i32;
  /** Words in a row of cells. */
  readonly words: i32;
  /** The columns of the gaps in the top wall and in the bottom wall. */
  entrance: i32 = 0;
  exit: i32 = 0;
  /**
   * A picture for each `Direction`, a column of words after another. It holds the valley twice over
   * in that direction, so that it can slide round.
   */
  readonly blizzards: StaticArray<u32>;
  readonly pictureWords: i32;

  constructor(readonly map: Grid) {
    const width = map.width - 2;
    const height = map.height - 2;
    const words = (width + 31) >> 5;
    this.width = width;
    this.height = height;
    this.words = words;
    this.pictureWords = (2 * words + 1) * height;
    this.blizzards = new StaticArray<u32>(4 * (2 * words + 1) * height);
  }

  /** Where an expedition keeps a word of row `y`. */
  wordAt(word: i32, y: i32): i32 {
    return (word + 1) * (this.height + 2) + y + 1;
  }

  addBlizzard(x: i32, y: i32, arrow: u8): void {
    let direction = Direction.Down;
    if (arrow === Char.Caret) direction = Direction.Up;
    if (arrow === Char.Greater) direction = Direction.Right;
    if (arrow === Char.Less) direction = Direction.Left;
    const height = this.height;
    const isLevel = direction === Direction.Left || direction === Direction.Right;
    for (let copy = 0; copy < 2; copy++) {
      const column = isLevel ? x + copy * this.width : x;
      const at = isLevel ? (column >> 5) * height + y : (2 * (column >> 5) + copy) * height + y;
      this.blizzards[direction * this.pictureWords + at] |= 1 << (column & 31);
    }
  }
}

/** Every cell in which the expedition could be, minute by minute. */
@final
export class Expedition {
  /** Columns of words, with a row for each wall, and a blank column at each side. */
  cells: StaticArray<u32>;
  private spare: StaticArray<u32>;
  /** The columns of words that it may have come to. */
  private first: i32;
  private last: i32;
  private readonly goalWord: i32;
  private readonly goalBit: u32;

  /** Waiting in the gap that it starts from is always safe, so that cell stays set. */
  constructor(
    readonly valley: Valley,
    public minute: i32,
    returning: bool,
  ) {
    const from = returning ? valley.exit : valley.entrance;
    const to = returning ? valley.entrance : valley.exit;
    const cells = new StaticArray<u32>((valley.words + 2) * (valley.height + 2));
    cells[valley.wordAt(from >> 5, returning ? valley.height : -1)] = 1 << (from & 31);
    this.cells = cells;
    this.spare = StaticArray.slice<u32>(cells);
    this.first = from >> 5;
    this.last = from >> 5;
    this.goalWord = valley.wordAt(to >> 5, returning ? 0 : valley.height - 1);
    this.goalBit = 1 << (to & 31);
  }

  get isBesideGoal(): bool {
    return (this.cells[this.goalWord] & this.goalBit) !== 0;
  }

  advance(): void {
    this.minute++;
    const cells = this.cells;
    const next = this.spare;
    const first = this.first;
    const last = this.last;
    for (let word = first; word <= last; word++) {
      const reached = this.spread(cells, next, word);
      if (word === first && word > 0 && (reached & 1) !== 0) this.first--;
      if (word === last && word < this.valley.words - 1 && reached >> 31 !== 0) this.last++;
    }
    this.cells = next;
    this.spare = cells;
  }

  /** The cells that no blizzard is in, laid out like `cells`. */
  calmCells(): StaticArray<u32> {
    const all = new StaticArray<u32>(this.cells.length).fill(u32.MAX_VALUE);
    const calm = new StaticArray<u32>(all.length);
    for (let word = 0; word < this.valley.words; word++) this.spread(all, calm, word);
    return calm;
  }

  /** Writes a column of `next`: the calm cells at or beside `cells`. Returns its rows' union. */
  private spread(cells: StaticArray<u32>, next: StaticArray<u32>, word: i32): u32 {
    const valley = this.valley;
    const pictures = valley.blizzards;
    const height = valley.height;
    const pitch = height + 2;
    const rise = mod(this.minute, height);
    const drift = mod(this.minute, valley.width);
    const backDrift = valley.width - drift;
    const up = Direction.Up * valley.pictureWords + 2 * word * height + rise;
    const down = Direction.Down * valley.pictureWords + (2 * word + 1) * height - rise;
    const left = Direction.Left * valley.pictureWords + (word + (drift >> 5)) * height;
    const right = Direction.Right * valley.pictureWords + (word + (backDrift >> 5)) * height;
    const inside = word < valley.words - 1 ? u32.MAX_VALUE : u32.MAX_VALUE >> (-valley.width & 31);
    const top = valley.wordAt(word, 0);
    let above = cells[top - 1];
    let here = cells[top];
    let union: u32 = 0;
    for (let y = 0; y < height; y++) {
      const at = top + y;
      const below = unchecked(cells[at + 1]);
      const sides = unchecked((cells[at - pitch] >> 31) | (cells[at + pitch] << 31));
      const storm =
        unchecked(pictures[up + y] | pictures[down + y]) |
        bitsFrom(pictures, left + y, height, drift & 31) |
        bitsFrom(pictures, right + y, height, backDrift & 31);
      const reached = (above | here | (here << 1) | (here >> 1) | below | sides) & inside & ~storm;
      unchecked((next[at] = reached));
      union |= reached;
      above = here;
      here = below;
    }
    return union;
  }
}

/** The 32 bits that start `shift` bits into a word, and go on in the one `pitch` after it. */
function bitsFrom(pictures: StaticArray<u32>, word: i32, pitch: i32, shift: i32): u32 {
  return unchecked((pictures[word] >> shift) | ((pictures[word + pitch] << 1) << (31 - shift)));
}

import { Char, Direction, Grid, List, mod } from "tinsel-ds/puzzle";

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
  /** Words in a row of a picture, which holds the row twice over so that it can slide round. */
  readonly stride: i32;
  /** A picture for each `Direction`. */
  readonly blizzards: List<StaticArray<u32>> = new List<StaticArray<u32>>();

  constructor(readonly map: Grid) {
    const width = map.width - 2;
    const height = map.height - 2;
    const words = (width + 31) >> 5;
    this.width = width;
    this.height = height;
    this.words = words;
    this.stride = 2 * words + 1;
    for (let direction = 0; direction < 4; direction++) {
      this.blizzards.push(new StaticArray<u32>(this.stride * height));
    }
  }

  addBlizzard(x: i32, y: i32, arrow: u8): void {
    let direction = Direction.Down;
    if (arrow === Char.Caret) direction = Direction.Up;
    if (arrow === Char.Greater) direction = Direction.Right;
    if (arrow === Char.Less) direction = Direction.Left;
    const picture = this.blizzards[direction];
    for (let column = x; column < 2 * this.width; column += this.width) {
      picture[y * this.stride + (column >> 5)] |= 1 << (column & 31);
    }
  }
}

/** Every cell in which the expedition could be, minute by minute. */
@final
export class Expedition {
  /** Rows of `valley.words` words and a blank one, with a row for each wall. */
  cells: StaticArray<u32>;
  private spare: StaticArray<u32>;
  readonly pitch: i32;
  private readonly goalWord: i32;
  private readonly goalBit: u32;

  /** Waiting in the gap that it starts from is always safe, so that cell stays set. */
  constructor(
    readonly valley: Valley,
    public minute: i32,
    returning: bool,
  ) {
    const pitch = valley.words + 1;
    const from = returning ? valley.exit : valley.entrance;
    const to = returning ? valley.entrance : valley.exit;
    const cells = new StaticArray<u32>(pitch * (valley.height + 2));
    cells[(returning ? valley.height + 1 : 0) * pitch + (from >> 5)] = 1 << (from & 31);
    this.pitch = pitch;
    this.cells = cells;
    this.spare = StaticArray.slice<u32>(cells);
    this.goalWord = (returning ? 1 : valley.height) * pitch + (to >> 5);
    this.goalBit = 1 << (to & 31);
  }

  get isBesideGoal(): bool {
    return (this.cells[this.goalWord] & this.goalBit) !== 0;
  }

  advance(): void {
    this.minute++;
    this.spread();
    this.removeStormy(this.cells);
  }

  /** The cells that no blizzard is in, laid out like `cells`. */
  calmCells(): StaticArray<u32> {
    const cells = new StaticArray<u32>(this.cells.length).fill(u32.MAX_VALUE);
    this.removeStormy(cells);
    return cells;
  }

  private removeStormy(cells: StaticArray<u32>): void {
    this.removeUnder(cells, Direction.Up, Direction.Left, this.minute);
    this.removeUnder(cells, Direction.Down, Direction.Right, -this.minute);
  }

  /** Adds each cell's neighbours. */
  private spread(): void {
    const cells = this.cells;
    const next = this.spare;
    const pitch = this.pitch;
    const lastWordMask = u32.MAX_VALUE >> (-this.valley.width & 31);
    for (let row = pitch, end = cells.length - pitch; row < end; row += pitch) {
      let before: u32 = 0;
      let here = unchecked(cells[row]);
      let at = row;
      do {
        const after = unchecked(cells[at + 1]);
        const across = here | (here << 1) | (before >> 31) | (here >> 1) | (after << 31);
        unchecked((next[at] = across | cells[at - pitch] | cells[at + pitch]));
        before = here;
        here = after;
      } while (++at < row + pitch - 1);
      unchecked((next[at - 1] &= lastWordMask));
    }
    this.cells = next;
    this.spare = cells;
  }

  /** Removes the cells under two of the pictures, which have slid by `slide` cells. */
  private removeUnder(
    cells: StaticArray<u32>,
    vertical: Direction,
    horizontal: Direction,
    slide: i32,
  ): void {
    const valley = this.valley;
    const rising = valley.blizzards[vertical];
    const drifting = valley.blizzards[horizontal];
    const shift = mod(slide, valley.width);
    let source = mod(slide, valley.height);
    for (let y = 0; y < valley.height; y++) {
      const row = (y + 1) * this.pitch;
      const risingRow = source * valley.stride;
      const driftingRow = y * valley.stride + (shift >> 5);
      for (let word = 0; word < valley.words; word++) {
        const storm =
          unchecked(rising[risingRow + word]) | bitsFrom(drifting, driftingRow + word, shift & 31);
        unchecked((cells[row + word] &= ~storm));
      }
      if (++source === valley.height) source = 0;
    }
  }
}

/** The 32 bits that start `shift` bits into a word. */
function bitsFrom(picture: StaticArray<u32>, word: i32, shift: i32): u32 {
  return unchecked((picture[word] >> shift) | ((picture[word + 1] << 1) << (31 - shift)));
}

import { Char, Direction, Grid, List } from "tinsel-ds/puzzle";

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
  private readonly pitch: i32;
  private readonly goalWord: i32;
  private readonly goalBit: u32;

  /** Waiting in the gap that it starts from is always safe, so that cell stays set. */
  constructor(
    private readonly valley: Valley,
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

  couldBeAt(x: i32, y: i32): bool {
    return ((this.cells[(y + 1) * this.pitch + (x >> 5)] >> (x & 31)) & 1) !== 0;
  }

  advance(): void {
    const valley = this.valley;
    const width = valley.width;
    const height = valley.height;
    const words = valley.words;
    const stride = valley.stride;
    const pitch = this.pitch;
    const up = valley.blizzards[Direction.Up];
    const down = valley.blizzards[Direction.Down];
    const left = valley.blizzards[Direction.Left];
    const right = valley.blizzards[Direction.Right];
    const cells = this.cells;
    const next = this.spare;

    this.minute++;
    const leftShift = this.minute % width;
    const rightShift = width - leftShift;
    const rise = this.minute % height;
    for (let y = 0; y < height; y++) {
      const upRow = (y + rise < height ? y + rise : y + rise - height) * stride;
      const downRow = (y >= rise ? y - rise : y - rise + height) * stride;
      const row = (y + 1) * pitch;
      for (let word = 0; word < words; word++) {
        const at = row + word;
        const here = cells[at];
        let reach = here | cells[at - pitch] | cells[at + pitch];
        reach |= (here << 1) | (cells[at - 1] >> 31) | (here >> 1) | (cells[at + 1] << 31);
        if (reach !== 0) {
          reach &= ~(up[upRow + word] | down[downRow + word]);
          reach &= ~bitsFrom(left, y * stride + word, leftShift);
          reach &= ~bitsFrom(right, y * stride + word, rightShift);
        }
        next[at] = reach;
      }
      next[row + words - 1] &= u32.MAX_VALUE >> (-width & 31);
    }
    this.cells = next;
    this.spare = cells;
  }
}

/** The 32 bits that start `shift` bits after the start of a word. */
function bitsFrom(picture: StaticArray<u32>, word: i32, shift: i32): u32 {
  const at = word + (shift >> 5);
  return (picture[at] >> (shift & 31)) | ((picture[at + 1] << 1) << (~shift & 31));
}

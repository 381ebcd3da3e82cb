// A row of the chamber is a byte with bit 6 on the left, and a rock is four such rows in a word,
// the lowest first. One AND then tests a rock against the walls or the tower.

export const WIDTH = 7;
export const SHAPES: StaticArray<u32> = [0x1e, 0x081c08, 0x04041c, 0x10101010, 0x1818];
const LEFT_WALL: u32 = 0x40404040;
const RIGHT_WALL: u32 = 0x01010101;
const FLOOR: u8 = 0x7f;
const ROCK_ROWS = 4;
/** Empty rows between the tower and a new rock. */
export const DROP_GAP = 3;

@final
export class Chamber {
  /** Row 0 is the floor, so the tower's top is in row `height`. */
  rows: StaticArray<u8> = new StaticArray<u8>(1024);
  height: i32 = 0;
  rocks: i32 = 0;
  /** Which shape and which jet come next. */
  shape: i32 = 0;
  jet: i32 = 0;
  /** The latest rock as it came to rest, and its lowest row. */
  lastRock: u32 = 0;
  lastRow: i32 = 0;

  /** A jet is true if it pushes to the left. */
  constructor(private readonly jets: StaticArray<bool>) {
    this.rows[0] = FLOOR;
  }

  drop(): void {
    let row = this.height + DROP_GAP + 1;
    if (row + ROCK_ROWS > this.rows.length) this.grow();
    const rows = this.rows;
    const jets = this.jets;
    let jet = this.jet;
    let rock = SHAPES[this.shape];
    let tower: u32 = 0;
    for (;;) {
      const pushed = push(rock, jets[jet]);
      if ((pushed & tower) === 0) rock = pushed;
      if (++jet === jets.length) jet = 0;
      tower = (tower << 8) | rows[row - 1];
      if ((rock & tower) !== 0) break;
      row--;
    }

    this.lastRock = rock;
    this.lastRow = row;
    for (; rock !== 0; rock >>= 8) {
      rows[row] |= <u8>rock;
      row++;
    }
    this.height = max(this.height, row - 1);
    this.jet = jet;
    if (++this.shape === SHAPES.length) this.shape = 0;
    this.rocks++;
  }

  private grow(): void {
    const rows = new StaticArray<u8>(2 * this.rows.length);
    for (let row = 0; row <= this.height; row++) rows[row] = this.rows[row];
    this.rows = rows;
  }
}

function push(rock: u32, toLeft: bool): u32 {
  if (toLeft) return (rock & LEFT_WALL) === 0 ? rock << 1 : rock;
  return (rock & RIGHT_WALL) === 0 ? rock >> 1 : rock;
}

import { List, Scanner } from "tinsel-ds/puzzle";

export const SIDE = 3;

const TOP_ROW: u32 = 0b000_000_111;
const LEFT_COLUMN: u32 = 0b001_001_001;

@final
export class Shape {
  readonly area: i32;

  /** `cells` has a bit for each cell of the square, in reading order. */
  constructor(private readonly cells: u32) {
    this.area = <i32>popcnt<u32>(cells);
  }

  static read(scanner: Scanner): Shape {
    const start = scanner.position;
    let cells: u32 = 0;
    for (let y = 0; y < SIDE; y++) {
      for (let x = 0; x < SIDE; x++) cells |= scanner.oneOf(".#") << (y * SIDE + x);
      scanner.endLine();
    }
    if (cells === 0) scanner.failAt(start, 'the shape has no "#"');
    return new Shape(cells);
  }

  /** Its different turns and flips, each pushed into the top left corner. */
  forms(): List<u32> {
    const forms = new List<u32>();
    for (let symmetry = 0; symmetry < 8; symmetry++) {
      let form = transform(this.cells, symmetry);
      while ((form & TOP_ROW) === 0) form >>= SIDE;
      while ((form & LEFT_COLUMN) === 0) form >>= 1;
      if (!forms.items.includes(form)) forms.push(form);
    }
    return forms;
  }
}

/** The three bits of `symmetry` mirror x, mirror y, and swap them. */
function transform(cells: u32, symmetry: i32): u32 {
  let form: u32 = 0;
  for (let cell = 0; cell < SIDE * SIDE; cell++) {
    const x = symmetry & 1 ? SIDE - 1 - (cell % SIDE) : cell % SIDE;
    const y = symmetry & 2 ? SIDE - 1 - cell / SIDE : cell / SIDE;
    form |= ((cells >> cell) & 1) << (symmetry & 4 ? x * SIDE + y : y * SIDE + x);
  }
  return form;
}

// Conway's rules, on a grid whose opposite edges meet.

export const COLUMNS = 64;
export const ROWS = 42;

export class World {
  generation: i32 = 0;
  population: i32 = 0;
  private cells: StaticArray<u8> = new StaticArray<u8>(COLUMNS * ROWS);
  private next: StaticArray<u8> = new StaticArray<u8>(COLUMNS * ROWS);

  isAlive(x: i32, y: i32): bool {
    return this.cells[y * COLUMNS + x] !== 0;
  }

  set(x: i32, y: i32, alive: bool): void {
    this.population += <i32>alive - <i32>this.isAlive(x, y);
    this.cells[y * COLUMNS + x] = <u8>alive;
  }

  clear(): void {
    this.cells.fill(0);
    this.generation = 0;
    this.population = 0;
  }

  /** Starts again with a quarter of the cells alive. */
  scatter(seed: u32): void {
    this.clear();
    for (let index = 0; index < COLUMNS * ROWS; index++) {
      seed = seed * 1664525 + 1013904223;
      this.set(index % COLUMNS, index / COLUMNS, seed >> 30 === 0);
    }
  }

  step(): void {
    const cells = this.cells;
    const next = this.next;
    let population = 0;
    for (let y = 0; y < ROWS; y++) {
      const row = y * COLUMNS;
      // Sums of three cells in a column, slid along the row.
      let left = this.columnSum(COLUMNS - 1, y);
      let middle = this.columnSum(0, y);
      for (let x = 0; x < COLUMNS; x++) {
        const right = this.columnSum((x + 1) % COLUMNS, y);
        const block = left + middle + right;
        const alive = block === 3 || (block === 4 && cells[row + x] !== 0);
        next[row + x] = <u8>alive;
        population += <i32>alive;
        left = middle;
        middle = right;
      }
    }
    this.cells = next;
    this.next = cells;
    this.population = population;
    this.generation++;
  }

  private columnSum(x: i32, y: i32): i32 {
    const above = y === 0 ? ROWS - 1 : y - 1;
    const below = y === ROWS - 1 ? 0 : y + 1;
    return <i32>this.isAlive(x, above) + <i32>this.isAlive(x, y) + <i32>this.isAlive(x, below);
  }
}

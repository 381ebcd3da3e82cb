import { inputError } from "tinsel-ds/puzzle";

/** The row of the sum of the unknowns. Each unknown's own row follows. */
export const TOTAL = 0;

const NO_COLUMN = 0;

/**
 * A tableau for the lexicographic dual simplex method, in whole numbers over one denominator.
 * A row gives a quantity as its value, in column 0, plus multiples of parameters that are not
 * negative. The first entry that is not 0 in a parameter's column is always positive. So raising
 * a parameter never lowers the total, and the values are the best that the constraints allow.
 */
@final
export class Tableau {
  /** A row to be enforced, which the caller fills in. */
  readonly constraint: StaticArray<i32>;
  readonly height: i32;
  width: i32;
  denominator: i32 = 1;
  /** Column by column. */
  private readonly cells: StaticArray<i32>;

  /** Every unknown starts at 0, as a parameter of its own. Errors name `line`. */
  constructor(
    unknowns: i32,
    private readonly line: i32,
  ) {
    const size = unknowns + 1;
    const cells = new StaticArray<i32>(size * size);
    for (let column = 1; column < size; column++) {
      cells[column * size + TOTAL] = 1;
      cells[column * size + column] = 1;
    }
    this.constraint = new StaticArray<i32>(size);
    this.height = size;
    this.width = size;
    this.cells = cells;
  }

  at(row: i32, column: i32): i32 {
    return this.cells[column * this.height + row];
  }

  /** Raises the constraint, which is negative, to 0. False if nothing can raise it. */
  enforceNotNegative(): bool {
    const column = this.cheapestColumn();
    if (column !== NO_COLUMN) this.pivot(column);
    return column !== NO_COLUMN;
  }

  /** Brings the constraint to 0 and keeps it there, which uses up a parameter. */
  enforceZero(): bool {
    const constraint = this.constraint;
    if (constraint[0] > 0) this.negateConstraint();
    let column = this.cheapestColumn();
    if (column === NO_COLUMN) {
      if (constraint[0] !== 0) return false;
      this.negateConstraint();
      column = this.cheapestColumn();
      if (column === NO_COLUMN) return true;
    }
    this.pivot(column);
    const last = --this.width * this.height;
    this.cells.copyWithin(column * this.height, last, last + this.height);
    return true;
  }

  /** `value` as an entry. One that does not fit is an `input` error. */
  narrow(value: i64): i32 {
    if (value !== <i64>(<i32>value) || <i32>value === i32.MIN_VALUE) {
      inputError(this.line, "this machine is too large to solve in 32-bit arithmetic");
    }
    return <i32>value;
  }

  private negateConstraint(): void {
    for (let column = 0; column < this.width; column++) this.constraint[column] *= -1;
  }

  /** The parameter that raises the constraint at the least cost. */
  private cheapestColumn(): i32 {
    let best = NO_COLUMN;
    for (let column = 1; column < this.width; column++) {
      if (this.constraint[column] <= 0) continue;
      if (best === NO_COLUMN || this.isCheaper(column, best)) best = column;
    }
    return best;
  }

  /** Compares costs for each unit of the constraint, row by row. */
  private isCheaper(column: i32, other: i32): bool {
    for (let row = 0; row < this.height; row++) {
      const cost = <i64>this.at(row, column) * this.constraint[other];
      const otherCost = <i64>this.at(row, other) * this.constraint[column];
      if (cost !== otherCost) return cost < otherCost;
    }
    return false;
  }

  /** Makes the constraint a parameter, in place of one. Each division is exact (Bareiss). */
  private pivot(chosen: i32): void {
    const cells = this.cells;
    const height = this.height;
    const before = this.denominator;
    const after = this.constraint[chosen];
    for (let column = 0; column < this.width; column++) {
      const factor = this.constraint[column];
      if (column === chosen || (factor === 0 && after === before)) continue;
      const toChosen = (chosen - column) * height;
      for (let cell = column * height, end = cell + height; cell < end; cell++) {
        const scaled = unchecked(<i64>cells[cell] * after - <i64>cells[cell + toChosen] * factor);
        const isWhole = before === 1 || scaled === 0;
        unchecked((cells[cell] = this.narrow(isWhole ? scaled : scaled / before)));
      }
    }
    this.denominator = after;
  }
}

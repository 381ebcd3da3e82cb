// AssemblyScript for crossing.ts to import: one of each thing that may cross the border.

export const LIMIT = 7;
export const HUGE: u64 = u64.MAX_VALUE;
export const GREETING = "héllo ☃";
export type Size = u16;

export enum Suit {
  Clubs = 0,
  Hearts = 1 << 4,
}

export namespace Units {
  export const DOZEN: i32 = 12;

  export function half(value: f32): f32 {
    return value / 2;
  }
}

export const negate = (flag: bool): bool => !flag;

export function widths(a: i8, b: Size, c: u32): string {
  return `${a} ${b} ${c}`;
}

export function square(value: i64): i64 {
  return value * value;
}

export function pad(text: string, width: i32 = 4, filler: string = "."): string {
  return text.padStart(width, filler);
}

export function orElse(text: string | null): string | null {
  return text === null ? "none" : null;
}

export function grow(rows: i32[][], words: string[]): string[] {
  rows[0][0]++;
  rows.push([words.length]);
  return words.reverse().slice(1);
}

export function double(bytes: Uint8Array, words: StaticArray<i32>): Uint8Array {
  for (let i = 0; i < bytes.length; i++) bytes[i] *= 2;
  for (let i = 0; i < words.length; i++) words[i] *= 2;
  return bytes.subarray(1);
}

export function fold(
  count: i32,
  step: (sum: f64, index: i32, name: string, shape: Shape) => f64,
): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < count; i++) sum = step(sum, i, `#${i}`, new Square(i));
  return sum;
}

export function larger<T = f64>(a: T, b: T): T {
  return a > b ? a : b;
}

export abstract class Shape {
  static made: i32 = 0;
  label: string = "shape";
  next: Shape | null = null;

  constructor() {
    Shape.made++;
  }

  abstract area(): i32;
}

export class Square extends Shape {
  constructor(readonly side: i32) {
    super();
  }

  static unit(): Square {
    return new Square(1);
  }

  get perimeter(): i32 {
    return 4 * this.side;
  }

  area(): i32 {
    return this.side * this.side;
  }

  tally(): Map<i32, i32> {
    return new Map<i32, i32>();
  }
}

export function totalArea(shapes: Shape[]): i32 {
  let total = 0;
  for (let i = 0; i < shapes.length; i++) total += shapes[i].area();
  return total;
}

export function divide(a: i32, b: i32): i32 {
  assert(b >= 0, "a negative divisor");
  return a / b;
}

export function census(): Map<string, i32> {
  return new Map<string, i32>();
}

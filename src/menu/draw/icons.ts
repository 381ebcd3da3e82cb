// Marks of nine pixels square: a halfword a row, the leftmost pixel in the highest of nine bits.

import { Colour } from "../../graphics/index";
import { canvas } from "./paint";

export const ICON_SIZE = 9;

// biome-ignore format: one row a line
export const STAR: usize = memory.data<u16>([
  0b000010000,
  0b000010000,
  0b000111000,
  0b111111111,
  0b011111110,
  0b001111100,
  0b001111100,
  0b011101110,
  0b010000010,
]);

// biome-ignore format: one row a line
export const CROSS: usize = memory.data<u16>([
  0b000000000,
  0b011000110,
  0b011101110,
  0b001111100,
  0b000111000,
  0b001111100,
  0b011101110,
  0b011000110,
  0b000000000,
]);

// biome-ignore format: one row a line
export const RING: usize = memory.data<u16>([
  0b000000000,
  0b000000000,
  0b000111000,
  0b001000100,
  0b001000100,
  0b001000100,
  0b000111000,
  0b000000000,
  0b000000000,
]);

// biome-ignore format: one row a line
export const DISC: usize = memory.data<u16>([
  0b000000000,
  0b000000000,
  0b000111000,
  0b001111100,
  0b001111100,
  0b001111100,
  0b000111000,
  0b000000000,
  0b000000000,
]);

export function drawIcon(icon: usize, x: i32, y: i32, colour: Colour): void {
  for (let row = 0; row < ICON_SIZE; row++) {
    let column = ICON_SIZE - 1;
    for (let bits = <u32>load<u16>(icon + (row << 1)); bits !== 0; bits >>= 1, column--) {
      if ((bits & 1) !== 0) canvas().pixel(x + column, y + row, colour);
    }
  }
}

// Generated maps for the puzzles whose input is a rectangle of characters.

import fc from "fast-check";

/** Right, down, left and up, as `[dx, dy]`. */
export const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Arrays of rows, each an array of `cell`s. `widths` and `heights` are arbitraries too. */
export function grids(cell, widths, heights) {
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return fc
    .tuple(widths, heights)
    .chain(([width, height]) => exactly(exactly(cell, width), height));
}

export function gridText(rows) {
  return rows.map((row) => row.join("")).join("\n");
}

/** Each character of a map, as `{ x, y, tile }`, in reading order. */
export function tilesOf(text) {
  return text.split("\n").flatMap((row, y) => [...row].map((tile, x) => ({ x, y, tile })));
}

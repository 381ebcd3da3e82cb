import fc from "fast-check";

/** Rectangles of the characters in `marks`, as text. A repeated mark is more likely. */
export function grids(marks, longestSide) {
  const side = fc.integer({ min: 1, max: longestSide });
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return fc
    .noBias(fc.tuple(side, side))
    .chain(([width, height]) => exactly(exactly(fc.constantFrom(...marks), width), height))
    .map((rows) => rows.map((row) => row.join("")).join("\n"));
}

// Generated maps, and the plain way to read them, for the brute-force versions.

import fc from "fast-check";

/** Clockwise from up, as [dx, dy]. */
export const STEPS = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** Rows of cells drawn from `characters`; one that is listed twice is twice as likely. */
export function maps(characters, least, most) {
  const side = fc.noBias(fc.integer({ min: least, max: most }));
  const cell = fc.noBias(fc.constantFrom(...characters));
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return fc.tuple(side, side).chain(([width, height]) => exactly(exactly(cell, width), height));
}

/** `maps` with each of `marks` put in a cell of its own. */
export function markedMaps(characters, marks, least, most) {
  return maps(characters, least, most).chain((rows) => {
    const count = marks.length;
    const places = fc.shuffledSubarray(cellsOf(rows), { minLength: count, maxLength: count });
    return fc.noBias(places).map((cells) => {
      const marked = structuredClone(rows);
      for (const [index, [x, y]] of cells.entries()) marked[y][x] = marks[index];
      return marked;
    });
  });
}

export function toText(rows) {
  return rows.map((row) => row.join("")).join("\n");
}

export function toRows(text) {
  return text.split("\n").map((line) => [...line]);
}

/** Every [x, y], or those that hold one of `characters`. */
export function cellsOf(rows, characters = "") {
  const cells = rows.flatMap((row, y) => row.map((_, x) => [x, y]));
  return cells.filter(([x, y]) => characters === "" || characters.includes(rows[y][x]));
}

/** Steps from a cell to all that it reaches without crossing "#", as `steps[y][x]`. */
export function stepsFrom(rows, [startX, startY]) {
  const steps = rows.map((row) => row.map(() => Infinity));
  if (rows[startY][startX] === "#") return steps;
  steps[startY][startX] = 0;
  const queue = [[startX, startY]];
  for (const [x, y] of queue) {
    for (const [dx, dy] of STEPS) {
      if (steps[y + dy]?.[x + dx] !== Infinity || rows[y + dy][x + dx] === "#") continue;
      steps[y + dy][x + dx] = steps[y][x] + 1;
      queue.push([x + dx, y + dy]);
    }
  }
  return steps;
}

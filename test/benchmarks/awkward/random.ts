// Seeded choices and shapes that the generators share.

let state = 1;

export function seed(value) {
  state = (Math.imul(value + 1, 0x9e3779b1) >>> 1) % 0x7ffffffe || 1;
  for (let warm = 0; warm < 3; warm++) below(2);
}

export function below(limit) {
  state = (state * 48271) % 0x7fffffff;
  return Math.floor((state / 0x7fffffff) * limit);
}

export const between = (least, most) => least + below(most - least + 1);
export const pick = (items) => items[below(items.length)];
export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
export const lines = (length, line) => times(length, line).join("\n");
export const grid = (width, height, cell) =>
  lines(height, (y) => times(width, (x) => cell(x, y)).join(""));

export function shuffled(items) {
  const copy = [...items];
  for (let end = copy.length - 1; end > 0; end--) {
    const other = below(end + 1);
    [copy[end], copy[other]] = [copy[other], copy[end]];
  }
  return copy;
}

/** The number in base 26, as `length` small letters. */
export const letters = (number, length) =>
  times(length, (place) => String.fromCharCode(97 + (Math.floor(number / 26 ** place) % 26))).join(
    "",
  );

/** Rows of a walled maze with no loops, and its longest way from the bottom left corner. */
export function maze(side) {
  const rows = times(side, () => Array(side).fill("#"));
  const path = [[1, side - 2]];
  let longest = [];
  rows[side - 2][1] = ".";
  while (path.length > 0) {
    if (path.length > longest.length) longest = [...path];
    const [x, y] = path.at(-1);
    const onward = [
      [x + 2, y],
      [x - 2, y],
      [x, y + 2],
      [x, y - 2],
    ].filter(([x, y]) => rows[y]?.[x] === "#");
    if (onward.length === 0) {
      path.pop();
      continue;
    }
    const [toX, toY] = pick(onward);
    rows[(y + toY) / 2][(x + toX) / 2] = rows[toY][toX] = ".";
    path.push([toX, toY]);
  }
  return { rows, longest };
}

// Loops that change what the compiler has looked at before they began.

function attempt(name: string, run: () => unknown): void {
  try {
    console.log(name, String(run()));
  } catch (error) {
    console.log(name, String(error));
  }
}

function swapRows(grid: number[][]): void {
  grid.reverse();
}

let current = [1, 2, 3, 4];
const replace = (): void => {
  current = current.map((x) => x * 10);
};

attempt("growing by index", () => {
  const fibonacci = [1, 1];
  for (let i = 2; i < 60; i++) fibonacci[i] = fibonacci[i - 1] + fibonacci[i - 2];
  return fibonacci.slice(-3);
});

attempt("growing and shrinking by calls", () => {
  const queue = [5];
  let sum = 0;
  for (let i = 0; i < 50; i++) {
    sum += (queue[0] ?? 7) + (queue[i] ?? 1) + (queue[i % 3] ?? 2) + (queue[1] ?? 3);
    if (i % 4 !== 3) queue.push(i);
    else if (i % 8 === 3) queue.shift();
    else queue.length = 1;
  }
  return sum;
});

attempt("a row that is kept while the rows move", () => {
  const grid = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  const seen: number[] = [];
  for (let x = 0; x < 3; x++) {
    const row = grid[0];
    if (x === 1) swapRows(grid);
    seen[seen.length] = row[x] + row[0] + grid[0][x] + grid[0][0] + grid[0][1];
  }
  return seen;
});

attempt("a variable that another function assigns", () => {
  let sum = 0;
  for (let i = 0; i < 4; i++) {
    sum += current[i] + current[0] + current[1] + current[2];
    if (i === 1) replace();
  }
  return sum;
});

attempt("a field written by a computed key", () => {
  const box: Record<string, number[]> = { items: [1, 2, 3], other: [7, 8, 9] };
  const keys = ["other", "items", "other"];
  let text = "";
  for (let i = 0; i < 3; i++) {
    box[keys[i]] = [i, i, i];
    text += box.items[i] + box.items[0];
  }
  return text;
});

attempt("an element written through another name", () => {
  const first = [1, 2, 3];
  const second = first;
  let sum = 0;
  for (let i = 0; i < 3; i++) {
    second[0] = i + 10;
    sum += first[0];
  }
  return sum;
});

attempt("frozen on the way", () => {
  const cells = [0, 0, 0];
  for (let i = 0; i < 3; i++) {
    cells[i] = cells[0] + cells[1] + cells[2] + 1;
    if (i === 1) Object.freeze(cells);
  }
  return cells;
});

attempt("an iterator that changes the array", () => {
  const values = [1, 2, 3];
  function* meddle() {
    for (let i = 0; i < 3; i++) {
      values.unshift(i);
      yield i;
    }
  }
  let sum = 0;
  for (const i of meddle()) sum += values[i] * values[0] + values[3];
  return sum;
});

function total(source: ArrayLike<number | string>, count: number): number | string {
  let sum: number | string = 0;
  for (let i = -1; i <= count; i++) sum = `${sum}${source[i]}`;
  return sum;
}

for (const source of [new Int32Array([-1, 2 ** 31 - 1]), new Uint8Array([200, 1]), [1.5], "ab"]) {
  attempt("a guess that is wrong", () => total(source, 2));
}

attempt("a loop that never runs", () => {
  const missing = undefined as unknown as number[][];
  let sum = 0;
  for (let i = 0; i < sum; i++) sum += missing[0][i];
  return sum;
});

attempt("a failure in its turn", () => {
  const rows = [[1], [2]];
  for (let y = 0; y < 3; y++) for (let x = 0; x < 1; x++) console.log(rows[y][x]);
});

attempt("callbacks that change their array", () => {
  const list = [1, 2, 3, 4];
  const mapped = list.map((x, i, all) => (i === 0 ? all.pop() : x));
  const kept = list.filter((x) => list.push(x) < 6);
  return [mapped.length, 3 in mapped, kept, list.reduce((a, x, i, all) => a + x * all[i], 0)];
});

const STEPS = [
  [0, 1],
  [-1, 2 ** 31],
];
const LEAKED = [[1], [2]];
const SHORT = [5, 6];
const divide = (a: number, b: number) => ({ whole: Math.floor(a / b), rest: [a % b] });

attempt("literals that are only read", () => {
  let sum = 0;
  for (const [dx, dy, dz] of STEPS) sum += dx * dy + (dz ?? 0.5);
  for (let i = 0; i < STEPS.length; i++) sum += STEPS[i][1] + divide(i + 7, 2).rest[0];
  return [sum, divide(-7, 2).whole];
});

attempt("literals that are changed through what was read from them", () => {
  for (const row of LEAKED) row[0] = Number.NaN;
  const pair = divide(9, 4);
  (Math.PI > 3 ? pair.rest : []).unshift(0.25);
  return [LEAKED[1][0] + 1, pair.rest[0] + 1];
});

attempt("a count that passes the end of a literal", () => {
  let sum = "";
  for (let i = 0; i <= SHORT.length; i++) sum += SHORT[i] + 1;
  return sum;
});

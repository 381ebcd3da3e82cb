// An input for each program of bench/typescript/, the same every time.

/** Gives a whole number from 0 up to, and without, `limit`. */
type Below = (limit: number) => number;

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const SEED = 1225;

const many = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));
const lines = (count: number, line: (index: number) => string): string =>
  `${many(count, line).join("\n")}\n`;
const grid = (width: number, height: number, cell: (x: number, y: number) => unknown): string =>
  lines(height, (y) => many(width, (x) => cell(x, y)).join(""));
const pick = <T>(below: Below, choices: ArrayLike<T>): T => choices[below(choices.length)];

/** Squares of a 71 by 71 grid, away from its first and last, in a random order. */
function fallingWalls(below: Below): string {
  const all = many(71 * 71, (index) => [index % 71, Math.floor(index / 71)]);
  const squares = all.filter(([x, y]) => x + y > 5 && x + y < 135);
  return lines(3450, () => squares.splice(below(squares.length), 1).join());
}

/** Layers of devices, each wired to some of the next layer's. */
function devices(below: Below): string {
  const [depth, width] = [36, 16];
  const special: Record<number, string> = { 0: "svr", 10: "fft", 22: "dac", 28: "you" };
  const name = (layer: number, index: number): string =>
    (index === 0 && special[layer]) ||
    `${LETTERS[layer % 26]}${"qx"[Math.floor(layer / 26)]}${LETTERS[index]}`;
  return lines(depth * width, (device) => {
    const layer = Math.floor(device / width);
    const next = many(2 + below(2), () => name(layer + 1, below(width)));
    const outputs = layer === depth - 1 ? ["out"] : [...new Set(next)];
    return `${name(layer, device % width)}: ${outputs.join(" ")}`;
  });
}

/** A slope that rises to the east, with pits. Its middle row has none. */
function hill(below: Below): string {
  return grid(104, 41, (x, y) => {
    if (y === 20 && (x === 0 || x === 103)) return x === 0 ? "S" : "E";
    const pit = y !== 20 && below(5) === 0 ? 3 : 0;
    return LETTERS[Math.max(x < 4 ? 0 : 1, (x >> 2) - pit)];
  });
}

function noisyInstructions(below: Below): string {
  const pair = (): string => `${1 + below(999)},${1 + below(999)}`;
  const piece = (): string => {
    const kind = below(100);
    if (kind < 20) return `mul(${pair()})`;
    if (kind < 23) return `mul(${pair()}]`;
    if (kind < 25) return pick(below, ["do()", "don't()"]);
    return kind < 45 ? pick(below, ["sum()", "mod(", "undo", "max()"]) : pick(below, "#%&*+<>?[] ");
  };
  return lines(6, () => many(650, piece).join(""));
}

function words(below: Below): string {
  const known = many(1200, () => many(3 + below(4), () => pick(below, "aeilnrst")).join(""));
  return lines(400, () => many(10, () => known[below(1 + below(known.length))]).join(" "));
}

function nestedLists(below: Below): string {
  const list = (depth: number): unknown[] =>
    many(below(6), () => (depth < 3 && below(3) === 0 ? list(depth + 1) : below(11)));
  return lines(500, () => JSON.stringify(list(0)));
}

const large = (below: Below): number => below(1e7) * 1e7 + below(1e7);

const GENERATORS: Record<string, (below: Below) => string> = {
  bigint: (below) => lines(200, () => `${1 + large(below)} ${large(below)}`),
  cells: (below) => grid(50, 50, () => (below(5) < 2 ? "#" : ".")),
  dictionary: words,
  flood: fallingWalls,
  lists: (below) => lines(1000, () => many(2, () => 10_000 + 30 * below(3000)).join("   ")),
  loops: (below) => grid(99, 99, () => below(10)),
  machine: (below) =>
    lines(200, () => {
      const source = below(2) === 0 ? pick(below, "abcd") : 1 + below(99);
      return `${pick(below, ["add", "mul", "xor", "odd"])} ${pick(below, "abcd")} ${source}`;
    }),
  memo: devices,
  nested: nestedLists,
  objects: hill,
  regex: noisyInstructions,
  wide: (below) =>
    lines(600, () => {
      const from = large(below);
      return `${from}-${from + below(2e9) * 101}`;
    }),
};

export const PROGRAMS = Object.keys(GENERATORS);

export function inputFor(program: string): string {
  let state = SEED;
  return GENERATORS[program]((limit) => {
    state = (state * 48271) % 0x7fffffff;
    return Math.floor((state / 0x7fffffff) * limit);
  });
}

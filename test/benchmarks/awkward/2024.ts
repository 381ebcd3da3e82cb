// Valid inputs of the real size for the solvers of 2024 that search, by puzzle and by kind.

import { below, between, grid, letters, lines, maze, pick, shuffled, times } from "./random.js";

const text = (rows) => rows.map((row) => row.join("")).join("\n");

/** Obstacles that turn the guard outwards from the middle, in a spiral with lanes `gap` apart. */
function spiral(gap) {
  const rows = times(130, () => Array(130).fill("."));
  let [x, y, dx, dy] = [65, 65, 0, -1];
  rows[y][x] = "^";
  for (let leg = 2; ; leg++) {
    [x, y] = [x + dx * gap * (leg >> 1), y + dy * gap * (leg >> 1)];
    if (!rows[y + dy]?.[x + dx]) return text(rows);
    rows[y + dy][x + dx] = "#";
    [dx, dy] = [-dy, dx];
  }
}

/** Half of the equations hold, and the rest just miss. */
const equations = (operand) =>
  lines(850, () => {
    const operands = times(between(3, 12), operand);
    const apply = (total, next) =>
      pick(
        [total + next, total * next, Number(`${total}${next}`)].filter(
          (value, index) => index === 0 || value < 1e14,
        ),
      );
    return `${operands.reduce(apply) + below(2)}: ${operands.join(" ")}`;
  });

const wrap = (value, size) => ((value % size) + size) % size;
function robots(place) {
  const second = below(101 * 103);
  return lines(500, (robot) => {
    const [x, y] = place(robot) ?? [below(101), below(103)];
    const [vx, vy] = [between(-99, 99), between(-99, 99)];
    return `p=${wrap(x - vx * second, 101)},${wrap(y - vy * second, 103)} v=${vx},${vy}`;
  });
}

function reindeerMaze(holes) {
  const { rows } = maze(141);
  for (let hole = 0; hole < holes; hole++) rows[between(1, 139)][between(1, 139)] = ".";
  [rows[139][1], rows[1][139]] = "SE";
  return text(rows);
}

function fallingBytes(isEarly) {
  const cells = shuffled(
    times(71 * 71 - 2, (cell) => [(cell + 1) % 71, Math.floor((cell + 1) / 71)]),
  );
  const early = cells.filter(isEarly);
  return [...early, ...cells.filter((cell) => !isEarly(cell))].slice(0, 3450).join("\n");
}

const stripes = (length, colours) => times(length, () => pick(colours)).join("");
function towels(colours, designs) {
  const patterns = new Set(
    times(450, () => stripes(between(colours.length > 2 ? 1 : 3, 8), colours)),
  );
  return `${[...patterns].join(", ")}\n\n${lines(400, () => stripes(between(40, 60), designs))}`;
}

function raceTrack() {
  const { longest } = maze(141);
  const rows = times(141, () => Array(141).fill("#"));
  for (const [index, [x, y]] of longest.entries()) {
    const [fromX, fromY] = longest[Math.max(index - 1, 0)];
    rows[(y + fromY) / 2][(x + fromX) / 2] = ".";
    rows[y][x] = index === 0 ? "S" : index === longest.length - 1 ? "E" : ".";
  }
  return text(rows);
}
const serpent = (x, y) => {
  if (x === 1 && y === 1) return "S";
  if (x === 1 && y === 139) return "E";
  const isInside = x > 0 && x < 140 && y > 0 && y < 140;
  return isInside && (y % 2 === 1 || x === (y % 4 === 2 ? 139 : 1)) ? "." : "#";
};

/** 520 computers in groups of `size`, with `percent` of each group's links, and 3,380 in all. */
function lan(size, percent) {
  const names = shuffled(times(676, (number) => letters(number, 2)));
  const links = new Set();
  const link = (a, b) => a !== b && links.add([names[a], names[b]].sort().join("-"));
  for (let a = 0; a < 520 && links.size < 3380; a++) {
    for (let b = a - (a % size); b < a; b++) if (below(100) < percent) link(a, b);
  }
  while (links.size < 3380) link(below(520), below(520));
  return shuffled(links).join("\n");
}

/** An adder of 45 bits with four swaps, each within one of `bits`. */
function adder(bits) {
  const names = shuffled(
    times(26 ** 3, (number) => letters(number, 3)).filter((name) => name < "x"),
  );
  const wire = (letter, bit) => letter + String(bit).padStart(2, "0");
  const gates = [];
  const gate = (left, operation, right, output = names.pop()) =>
    gates.push([`${left} ${operation} ${right}`, output]) && output;
  gate("x00", "XOR", "y00", "z00");
  let carry = gate("x00", "AND", "y00");
  for (let bit = 1; bit < 45; bit++) {
    const half = gate(wire("x", bit), "XOR", wire("y", bit));
    const both = gate(wire("x", bit), "AND", wire("y", bit));
    gate(half, "XOR", carry, wire("z", bit));
    carry = gate(both, "OR", gate(half, "AND", carry), bit === 44 ? "z45" : undefined);
    if (!bits.includes(bit)) continue;
    const [a, b] = pick([
      [5, 4],
      [3, 4],
      [3, 2],
      [3, 1],
    ]).map((back) => gates.at(-back));
    [a[1], b[1]] = [b[1], a[1]];
  }
  const starts = lines(
    90,
    (index) => `${wire("xy"[Math.floor(index / 45)], index % 45)}: ${below(2)}`,
  );
  return `${starts}\n\n${shuffled(gates)
    .map((parts) => parts.join(" -> "))
    .join("\n")}`;
}

export default {
  "2024/06": { "a wide spiral": () => spiral(between(3, 5)), "a tight spiral": () => spiral(2) },
  "2024/07": {
    "any operands": () => equations(() => between(1, pick([9, 9, 99, 999]))),
    "single digits": () => equations(() => between(1, 9)),
  },
  "2024/11": { "long numbers": () => times(8, () => between(1e6, 1e7)).join(" ") },
  "2024/14": {
    "a picture in a corner": () =>
      robots((n) => (n < 350 ? [n % 19, Math.floor(n / 19)] : undefined)),
    "a picture as large as the room": () =>
      robots((n) => (n < 400 ? [n % 100, Math.floor(n / 100) * 30 + 6] : undefined)),
    "no picture": () => robots(() => undefined),
  },
  "2024/16": {
    "a maze with loops": () => reindeerMaze(1200),
    "a maze with few walls": () => reindeerMaze(30_000),
  },
  "2024/17": {
    "any two masks": () => {
      const middle = shuffled([`1,${below(8)}`, `4,${below(8)}`, "0,3"]);
      return `Register A: ${between(2e7, 7e7)}\nRegister B: 0\nRegister C: 0\n\nProgram: 2,4,1,${below(8)},7,5,${middle},5,5,3,0`;
    },
  },
  "2024/18": {
    "any order": () => fallingBytes(([x, y]) => x + y > 4 && x + y < 136),
    "a winding way": () => fallingBytes(([x, y]) => y % 2 === 1 && x !== (y % 4 === 1 ? 70 : 0)),
  },
  "2024/19": {
    "five colours": () => towels("wubrg", "wubrg"),
    "two colours": () => towels("wu", "wu"),
  },
  "2024/20": {
    "a winding track": raceTrack,
    "a track on every row": () => grid(141, 141, serpent),
  },
  "2024/23": {
    "groups of 13": () => lan(13, 97),
    "groups of 26, half linked": () => lan(26, 50),
    "no groups": () => lan(1, 0),
  },
  "2024/24": {
    "swaps far apart": () => adder(times(4, (n) => 10 * n + between(1, 9))),
    "swaps side by side": () => {
      const first = between(1, 40);
      return adder(times(4, (n) => first + n));
    },
  },
};

import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";
import { grids, gridText, STEPS, tilesOf } from "./grids.js";

const puzzle = "2022/22";

testSample(puzzle, "10044", "7032");

const cross = " .\n....\n .\n";
testRefusal(puzzle, "a map with no path", cross, 3, /expected a blank line/);
testRefusal(puzzle, "an unknown turn", `${cross}\n1R2U3\n`, 5, /expected one of "LR"/);
testRefusal(puzzle, "an unknown tile", " .\n..o.\n .\n\n1\n", 2, /found "o"/);
testRefusal(puzzle, "five squares", " .\n....\n\n1\n", 1, /not six squares/);
testRefusal(puzzle, "a map that does not fold", "...\n...\n\n1\n", 2, /does not fold/);
testAnswers(puzzle, "takes a long way round", `${cross}\n2000000001\n`, "1008", "2013");

/** The eleven nets of a cube, with a slash between rows. */
const NETS = [
  "x/xxxx/x",
  "x/xxxx/ x",
  "x/xxxx/  x",
  "x/xxxx/   x",
  " x/xxxx/ x",
  " x/xxxx/  x",
  "xx/ xxx/ x",
  "xx/ xxx/  x",
  "xx/ xxx/   x",
  "xx/ xx/  xx",
  "xxx/  xxx",
];

function drawNet([net, size, transposed, mirrored, tiles]) {
  const squares = net.split("/");
  const isSquare = (x, y) => (transposed ? squares[x]?.[y] : squares[y]?.[x]) === "x";
  const rows = tiles.map((row, y) =>
    row.map((tile, x) => (isSquare(Math.floor(x / size), Math.floor(y / size)) ? tile : " ")),
  );
  const text = gridText(mirrored ? rows.reverse() : rows);
  return text
    .replace(/ +$/gm, "")
    .replace(/^\n+|\n+$/g, "")
    .replace(/[.#]/, ".");
}

const tiles = grids(fc.constantFrom(...".........#"), fc.constant(20), fc.constant(20));
const maps = fc
  .tuple(
    fc.constantFrom(...NETS),
    fc.integer({ min: 1, max: 4 }),
    fc.boolean(),
    fc.boolean(),
    tiles,
  )
  .map(drawNet);
const move = fc.tuple(fc.oneof(fc.nat(9), fc.nat(600)), fc.constantFrom("L", "R"));
const notes = fc
  .tuple(maps, fc.array(move, { minLength: 20, maxLength: 40 }))
  .map(([map, moves]) => `${map}\n\n${moves.flat().join("")}3`);

const negate = (vector) => vector.map((value) => -value);
const add = (...vectors) => vectors.reduce((a, b) => a.map((value, axis) => value + b[axis]));

/** Gives each tile its `point` in space, in half tiles, its `normal`, and its four `axes`. */
function fold(cells, size) {
  const [first] = cells.values();
  const place = (cell, point, normal, right, down) =>
    Object.assign(cell, { point, normal, axes: [right, down, negate(right), negate(down)] });
  const queue = [place(first, [1 - size, 1 - size, size], [0, 0, 1], [1, 0, 0], [0, 1, 0])];
  for (const from of queue) {
    for (const [facing, [dx, dy]] of STEPS.entries()) {
      const cell = cells.get(`${from.x + dx},${from.y + dy}`);
      if (!cell || cell.point) continue;
      const { point, normal, heading } = stepOnCube(from, facing, size);
      const axes = from.axes.with(facing, heading).with(facing ^ 2, negate(heading));
      queue.push(place(cell, point, normal, axes[0], axes[1]));
    }
  }
}

function stepOnCube({ point, normal, axes }, facing, size) {
  const heading = axes[facing];
  const ahead = add(point, heading, heading);
  if (ahead.every((value) => Math.abs(value) <= size)) return { point: ahead, normal, heading };
  return { point: add(point, heading, negate(normal)), normal: heading, heading: negate(normal) };
}

testAgainstBruteForce(
  puzzle,
  notes,
  (text) => {
    const [map, path] = text.split("\n\n");
    const all = tilesOf(map).filter(({ tile }) => tile !== " ");
    const cells = new Map(all.map((cell) => [`${cell.x},${cell.y}`, cell]));
    const size = Math.sqrt(all.length / 6);
    fold(cells, size);
    const atPoint = new Map(all.map((cell) => [String(cell.point), cell]));

    const onFlat = ({ x, y }, facing) => {
      const [dx, dy] = STEPS[facing];
      const span = 5 * size;
      for (let n = 1; ; n++) {
        const cell = cells.get(`${(x + n * dx + span) % span},${(y + n * dy + span) % span}`);
        if (cell) return [cell, facing];
      }
    };
    const onCube = (from, facing) => {
      const { point, heading } = stepOnCube(from, facing, size);
      const cell = atPoint.get(String(point));
      return [cell, cell.axes.findIndex((axis) => String(axis) === String(heading))];
    };
    return [onFlat, onCube].map((step) => {
      let [cell, facing] = [all.find(({ tile }) => tile === "."), 0];
      for (const order of path.match(/\d+|[LR]/g)) {
        facing = (facing + ({ L: 3, R: 1 }[order] ?? 0)) % 4;
        for (let left = Number(order); left > 0; left--) {
          const next = step(cell, facing);
          if (next[0].tile === "#") break;
          [cell, facing] = next;
        }
      }
      return 1000 * (cell.y + 1) + 4 * (cell.x + 1) + facing;
    });
  },
  50,
);

import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { cellsOf, markedMaps, STEPS, toRows, toText } from "./maps.js";

const puzzle = "2024/06";

testSample(puzzle, "52", "12");

testRefusal(puzzle, "a map without a guard", "..#\n...\n", 1, /no "\^"/);
testRefusal(puzzle, "two guards", ".^#\n^..\n", 2, /a second "\^"/);
testRefusal(puzzle, "a guard who never leaves", ".#.\n#^#\n.#.\n", 2, /never leaves/);

/** The number of cells that she visits, or 0 if she never leaves. */
function patrol(rows) {
  let [[x, y]] = cellsOf(rows, "^");
  const states = new Set();
  const cells = new Set();
  for (let direction = 0; rows[y]?.[x]; ) {
    const cell = y * rows[0].length + x;
    if (states.has(cell * 4 + direction)) return 0;
    states.add(cell * 4 + direction);
    cells.add(cell);
    const [dx, dy] = STEPS[direction];
    if (rows[y + dy]?.[x + dx] === "#") direction = (direction + 1) % 4;
    else [x, y] = [x + dx, y + dy];
  }
  return cells.size;
}

// Most random maps let her out at once.
const labs = markedMaps("....#", "^", 5, 12).filter((rows) => patrol(rows) >= 14);

function bruteForce(text) {
  const rows = toRows(text);
  const traps = cellsOf(rows, ".").filter(([x, y]) => !patrol(rows.with(y, rows[y].with(x, "#"))));
  return [patrol(rows), traps.length];
}

testAgainstBruteForce(puzzle, labs.map(toText), bruteForce, 40);

import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { cellsOf, markedMaps, STEPS, toRows, toText } from "./maps.js";

const puzzle = "2024/15";

testSample(puzzle, "9739", "8790");

testRefusal(puzzle, "a map without moves", "####\n#@O#\n####\n", 3, /a blank line/);
testRefusal(puzzle, "a map without a robot", "####\n#.O#\n####\n\n<\n", 1, /no "@"/);
testRefusal(puzzle, "a move that is no arrow", "####\n#@O#\n####\n\n<>\n^x\n", 6, /found "x"/);

const moves = fc.noBias(fc.array(fc.constantFrom(..."^>v<"), { minLength: 600, maxLength: 600 }));
const plans = fc
  .tuple(markedMaps("............OOOOOOO#", "@", 4, 12), moves)
  .map(([rows, arrows]) => `${toText(rows)}\n\n${arrows.join("")}`);

function follow(rows, arrows) {
  for (const arrow of arrows) {
    const [dx, dy] = STEPS["^>v<".indexOf(arrow)];
    const robotY = rows.findIndex((row) => row.includes("@"));
    const moving = [[rows[robotY].indexOf("@"), robotY, "@"]];
    const add = (x, y) => {
      const isNew = !moving.some((other) => other[0] === x && other[1] === y);
      if (isNew && rows[y]?.[x] !== ".") moving.push([x, y, rows[y]?.[x] ?? "#"]);
    };
    for (const [x, y, cell] of moving) {
      if (cell !== "#") add(x + dx, y + dy);
      if (cell === "[") add(x + 1, y);
      if (cell === "]") add(x - 1, y);
    }
    if (moving.some(([, , cell]) => cell === "#")) continue;
    for (const [x, y] of moving) rows[y][x] = ".";
    for (const [x, y, cell] of moving) rows[y + dy][x + dx] = cell;
  }
  return cellsOf(rows, "O[").reduce((sum, [x, y]) => sum + 100 * y + x, 0);
}

testAgainstBruteForce(puzzle, plans, (text) => {
  const [map, arrows] = text.split("\n\n");
  const wide = map.replace(/./g, (cell) => ({ O: "[]", "@": "@." })[cell] ?? cell + cell);
  return [map, wide].map((version) => follow(toRows(version), arrows.replaceAll("\n", "")));
});

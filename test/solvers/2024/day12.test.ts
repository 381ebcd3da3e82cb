import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { cellsOf, maps, STEPS, stepsFrom, toRows, toText } from "./maps.js";

const puzzle = "2024/12";

testSample(puzzle, "8660", "4904");

testRefusal(puzzle, "a digit", "AAB\nA1B\n", 2, /found "1"/);
testRefusal(puzzle, "a long row", "AAB\nAABB\n", 2, /a row of 3 cells/);

testAgainstBruteForce(puzzle, maps("AAAABBZ", 1, 12).map(toText), (text) => {
  const rows = toRows(text);
  const prices = [0, 0];
  for (const [startX, startY] of cellsOf(rows)) {
    const plant = rows[startY][startX];
    const walled = rows.map((row) => row.map((cell) => (cell === plant ? "." : "#")));
    const steps = stepsFrom(walled, [startX, startY]);
    const inside = (x, y) => steps[y]?.[x] < Infinity;
    // Each plot pays for its region's fence once. There are as many sides as corners.
    for (const [x, y] of cellsOf(rows).filter((cell) => inside(...cell))) {
      for (const [dx, dy] of STEPS) {
        const ahead = inside(x + dx, y + dy);
        const beside = inside(x - dy, y + dx);
        if (!ahead) prices[0]++;
        if (ahead === beside && !(ahead && inside(x + dx - dy, y + dy + dx))) prices[1]++;
      }
    }
  }
  return prices;
});

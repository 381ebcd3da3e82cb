import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";
import { cellsOf, markedMaps, toRows, toText } from "./maps.js";

const puzzle = "2024/08";

testSample(puzzle, "6", "57");

testAnswers(puzzle, "counts the cells between two antennas", "a...a\n", "0", "5");

testRefusal(puzzle, "a wall", "..a\n#..\n", 2, /found "#"/);
testRefusal(puzzle, "a map that is all antennas", "XMAS\nSAMX\n", 1, /no empty cell/);

const cities = markedMaps(`${".".repeat(40)}0Az`, ".", 1, 14).map(toText);

testAgainstBruteForce(puzzle, cities, (text) => {
  const rows = toRows(text);
  const pairs = [...new Set(text.match(/\w/g))].flatMap((frequency) => {
    const antennas = cellsOf(rows, frequency);
    return antennas.flatMap((a) => antennas.filter((b) => b !== a).map((b) => [...a, ...b]));
  });
  const count = (holds) =>
    cellsOf(rows).filter(([x, y]) =>
      pairs.some(([ax, ay, bx, by]) => holds(ax - x, ay - y, bx - x, by - y)),
    ).length;
  return [
    count((ax, ay, bx, by) => ax === 2 * bx && ay === 2 * by),
    count((ax, ay, bx, by) => ax * by === ay * bx),
  ];
});

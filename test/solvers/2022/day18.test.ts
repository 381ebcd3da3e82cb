import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/18";

testSample(puzzle, "106", "80");

testRefusal(puzzle, "two coordinates", "1,2,3\n4,5\n", 2, /expected ","/);
testRefusal(puzzle, "four coordinates", "1,2,3,4\n", 1, /expected the end of the line/);
testRefusal(puzzle, "a box too large to hold", "0,0,0\n200,200,200\n", 2, /more than 1000000/);

const coordinate = fc.integer({ min: -2, max: 2 });
const droplets = fc
  .array(fc.tuple(coordinate, coordinate, coordinate), {
    minLength: 1,
    maxLength: 250,
    size: "max",
  })
  .map((cubes) => cubes.join("\n"));

const neighbours = (cube) =>
  [0, 1, 2].flatMap((axis) => [-1, 1].map((step) => cube.with(axis, cube[axis] + step)));
const read = (key) => key.split(",").map(Number);

testAgainstBruteForce(puzzle, droplets, (text) => {
  const lava = new Set(text.split("\n"));
  const beside = [...lava].flatMap((key) => neighbours(read(key)).map(String));
  const limit = 1 + Math.max(...[...lava].flatMap(read).map(Math.abs));
  const outside = new Set([String([limit, limit, limit])]);
  for (const key of outside) {
    for (const cube of neighbours(read(key))) {
      const isNear = cube.every((value) => Math.abs(value) <= limit);
      if (isNear && !lava.has(String(cube))) outside.add(String(cube));
    }
  }
  return [
    beside.filter((key) => !lava.has(key)).length,
    beside.filter((key) => outside.has(key)).length,
  ];
});

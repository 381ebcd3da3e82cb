import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/25";

function draw([isLock, heights]) {
  const rows = [0, 1, 2, 3, 4, 5, 6].map((y) => heights.map((pin) => (y <= pin ? "#" : ".")));
  return (isLock ? rows : rows.reverse()).map((row) => row.join("")).join("\n");
}

const LOCK = draw([true, [1, 1, 1, 1, 1]]);

testSample(puzzle, "5");

testRefusal(puzzle, "a pin with a gap", LOCK.replace("#\n#####\n.", "#\n.####\n#"), 3, /gap/);
testRefusal(puzzle, "a pin that is too long", draw([true, [6, 0, 0, 0, 0]]), 7, /one end/);
testRefusal(puzzle, "a schematic cut short", `${LOCK}\n\n#####\n#.#.#`, 10, /end of the input/);
testRefusal(puzzle, "an eighth row", `${LOCK}\n.....`, 8, /blank line/);

const schematic = fc.tuple(fc.boolean(), fc.array(fc.nat(5), { minLength: 5, maxLength: 5 }));
const schematics = fc
  .array(schematic.map(draw), { minLength: 1, maxLength: 80, size: "max" })
  .map((drawings) => drawings.join("\n\n"));

testAgainstBruteForce(puzzle, schematics, (text) => {
  const drawings = text.split("\n\n");
  const [locks, keys] = [..."#."].map((top) => drawings.filter((drawing) => drawing[0] === top));
  const fits = (lock, key) => [...lock].every((mark, at) => mark !== "#" || key[at] !== "#");
  return [locks.flatMap((lock) => keys.filter((key) => fits(lock, key))).length];
});

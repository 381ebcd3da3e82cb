import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/09";

testSample(puzzle, "6535", "8952");

testRefusal(puzzle, "a letter", "123x5\n", 1, /expected a digit, found "x"/);
testRefusal(puzzle, "a second line", "12345\n678\n", 2, /the end of the input/);

const FREE = -1;
const diskMaps = fc
  .array(fc.nat(9), { minLength: 1, maxLength: 120, size: "max" })
  .map((digits) => digits.join(""));

function moveBlocks(disk) {
  for (let block = disk.length - 1; block > 0; block--) {
    const gap = disk.indexOf(FREE);
    if (gap >= 0 && gap < block) [disk[gap], disk[block]] = [disk[block], FREE];
  }
  return disk;
}

function moveFiles(disk) {
  for (let file = Math.max(...disk); file > 0; file--) {
    const start = disk.indexOf(file);
    const length = disk.lastIndexOf(file) + 1 - start;
    const fits = (at) => disk.slice(at, at + length).every((block) => block === FREE);
    const gap = disk.findIndex((_, at) => at < start && fits(at));
    if (gap >= 0) disk.fill(FREE, start, start + length).fill(file, gap, gap + length);
  }
  return disk;
}

testAgainstBruteForce(puzzle, diskMaps, (text) => {
  const disk = [...text].flatMap((digit, at) => Array(Number(digit)).fill(at % 2 ? FREE : at / 2));
  return [moveBlocks, moveFiles].map((compact) =>
    compact([...disk]).reduce((sum, file, at) => sum + Math.max(file, 0) * at, 0),
  );
});

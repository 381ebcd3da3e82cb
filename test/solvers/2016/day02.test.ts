import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2016/02";

testSample(puzzle, "52399", "611CC");

testRefusal(puzzle, "an unknown move", "UL\nRXD\n", 2, /one of "URDL", found "X"/);
testRefusal(puzzle, "a blank line", "UL\n\nRD\n", 2, /found the end of the line/);

const instructions = fc
  .array(fc.stringMatching(/^[UDLR]{1,20}$/), { minLength: 1 })
  .map((lines) => lines.join("\n"));

function codeOn(pad, text) {
  let y = pad.findIndex((row) => row.includes("5"));
  let x = pad[y].indexOf("5");
  let code = "";
  for (const move of `${text}\n`) {
    const toX = x + Number(move === "R") - Number(move === "L");
    const toY = y + Number(move === "D") - Number(move === "U");
    if (pad[toY]?.[toX]?.trim()) [x, y] = [toX, toY];
    if (move === "\n") code += pad[y][x];
  }
  return code;
}

function bruteForce(text) {
  return [
    codeOn(["123", "456", "789"], text),
    codeOn(["  1", " 234", "56789", " ABC", "  D"], text),
  ];
}

testAgainstBruteForce(puzzle, instructions, bruteForce);

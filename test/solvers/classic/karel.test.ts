import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";
import { maps, movesOn } from "./maps.js";

const puzzle = "classic/karel";

testSample(puzzle, "found");

const hall = [
  "S".padEnd(100, "."),
  ...Array(97).fill(".".repeat(100)),
  "#".padEnd(100, "."),
  "B#".padEnd(100, "."),
].join("\n");
testAnswers(puzzle, "searches all of an open 100x100 hall", hall, "not found", null, "melonds");

testRefusal(puzzle, "a ragged maze", "S..\n.B\n", 2, /a row of 3 cells, found 2/);
testRefusal(puzzle, "a second start", "S.B\n..S\n", 2, /a second "S"/);
testRefusal(puzzle, "a maze without a beeper", "S..\n", 1, /no beeper/);

function bruteForce(text) {
  const { tiles, moves } = movesOn(text.split("\n"));
  const reached = new Set([tiles.indexOf("S")]);
  for (const cell of reached) {
    for (const [from, to] of moves) if (from === cell) reached.add(to);
  }
  return [reached.has(tiles.indexOf("B")) ? "found" : "not found"];
}

testAgainstBruteForce(puzzle, maps("...##", "SB"), bruteForce);

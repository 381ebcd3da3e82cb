import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2025/11";

/** Lines that give 2 ** `count` paths from `from` to `to`. */
function diamonds(from, count, to) {
  const rows = Array.from(
    { length: count },
    (_, at) => `a${at}: b${at} a${at + 1}\nb${at}: a${at + 1}`,
  );
  return [`${from}: a0`, ...rows, `a${count}: ${to}`].join("\n");
}

testSample(puzzle, "9", "20");
testNoPart2(puzzle, "a missing server", "you: a out\na: out\n", "2", /no device "svr"/);
testAnswers(puzzle, "gives part 2 alone", "svr: dac\ndac: fft\nfft: out\n", null, "1");
testAnswers(
  puzzle,
  "ignores an overflow that leads nowhere",
  `you: maze out\n${diamonds("maze", 70, "end")}`,
  "1",
);

testRefusal(puzzle, "too many paths", diamonds("you", 63, "out"), 1, /64 bits/);
testRefusal(puzzle, "a loop", "you: a\na: b\nb: a out\n", 2, /loop/);
testRefusal(puzzle, "a device listed twice", "you: a\na: out\na: out\n", 3, /"a" is listed twice/);
testRefusal(puzzle, "a network with no exit", "you: a\na: b\n", 2, /"out"/);
testRefusal(puzzle, "a missing colon", "you: a\na out\n", 2, /expected ":"/);

const MIDDLE = ["you", "dac", "fft", "aaa", "bbb", "ccc", "ddd", "eee"];
const networks = fc.shuffledSubarray(MIDDLE, { minLength: MIDDLE.length }).chain((middle) => {
  const order = ["svr", ...middle, "out"];
  const row = (name, at) =>
    fc.subarray(order.slice(at + 1), { minLength: 1 }).map((to) => `${name}: ${to.join(" ")}`);
  return fc.tuple(...order.slice(0, -1).map(row)).map((rows) => rows.sort().join("\n"));
});

testAgainstBruteForce(puzzle, networks, (text) => {
  const rows = text.split("\n").map((line) => line.split(/:? /));
  const outputs = new Map(rows.map(([name, ...to]) => [name, to]));
  const paths = (name) =>
    name === "out"
      ? [[]]
      : outputs.get(name).flatMap((to) => paths(to).map((rest) => [to, ...rest]));
  const checked = paths("svr").filter((path) => path.includes("dac") && path.includes("fft"));
  return [paths("you").length, checked.length];
});

import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2025/10";
const FINE = "[#] (0) {1}\n";

testSample(puzzle, "3", "35");
testAnswers(
  puzzle,
  "takes large targets in its stride",
  "[##.] (0,1) (1,2) (0,2) (0) {1000001,1000001,1000001}",
  "1",
  "1500002",
);

testRefusal(puzzle, "a light that is not there", `${FINE}[.#] (0,2) {1,1}`, 2, /0 to 1, found 2/);
testRefusal(puzzle, "too few targets", "[.#] (0) (1) {1}", 1, /expected ","/);
testRefusal(puzzle, "a pattern out of reach", `${FINE}[.#] (0,1) {1,1}`, 2, /pattern/);
testNoPart2(puzzle, "half presses", `${FINE}[...] (0,1) (1,2) (0,2) {1,1,1}`, "1", /targets/);
testNoPart2(puzzle, "negative presses", "[..] (0,1) (1) {2,1}", "0", /targets/);
testNoPart2(puzzle, "presses past 32 bits", "[..] (0) (1) {2000000000,2000000000}", "0", /large/);

const machine = fc.integer({ min: 2, max: 6 }).chain((size) => {
  const lights = [...Array(size).keys()];
  const wiring = fc.subarray(lights, { minLength: 1, maxLength: Math.min(size, 4) });
  const button = fc.record({ wired: wiring, toggles: fc.nat(1), presses: fc.nat(2) });
  return fc.array(button, { minLength: size - 1, maxLength: size + 3 }).map((buttons) => {
    const sums = (key) =>
      lights.map((light) =>
        buttons.reduce((sum, each) => sum + (each.wired.includes(light) ? each[key] : 0), 0),
      );
    const pattern = sums("toggles").map((count) => ".#"[count % 2]);
    const wirings = buttons.map(({ wired }) => `(${wired})`);
    return `[${pattern.join("")}] ${wirings.join(" ")} {${sums("presses")}}`;
  });
});
const factories = fc
  .noBias(fc.array(machine, { minLength: 8, maxLength: 8 }))
  .map((machines) => machines.join("\n"));

/** Tries every count for each button, from 0 for as long as `press` allows another. */
function fewest(buttons, state, press) {
  if (buttons.length === 0) return state.every((value) => value === 0) ? 0 : Infinity;
  let best = Infinity;
  for (let count = 0, now = state; now; now = press(now, buttons[0], count++)) {
    best = Math.min(best, count + fewest(buttons.slice(1), now, press));
  }
  return best;
}

const toggle = (state, wired, count) =>
  count === 0 && state.map((on, light) => on ^ wired.includes(light));
const add = (state, wired) =>
  wired.every((light) => state[light] > 0) &&
  state.map((left, light) => left - wired.includes(light));

testAgainstBruteForce(puzzle, factories, (text) => {
  let [toggles, additions] = [0, 0];
  for (const line of text.split("\n")) {
    const [pattern, ...lists] = line.split(" ").map((item) => item.slice(1, -1));
    const buttons = lists.map((list) => list.split(",").map(Number));
    const targets = buttons.pop();
    const lights = [...pattern].map((mark) => Number(mark === "#"));
    toggles += fewest(buttons, lights, toggle);
    additions += fewest(buttons, targets, add);
  }
  return [toggles, additions];
});

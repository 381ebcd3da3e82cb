// Valid inputs of the real size for the solvers of 2025 that search, by puzzle and by kind.

import { below, between, lines, pick, shuffled, times } from "./random.js";

const boxes = (place) => lines(1000, place);
function clusters(count) {
  const centres = times(count, () => times(3, () => below(95_000)));
  return boxes(() => pick(centres).map((at) => at + below(5000)));
}

/** A loop of about 500 corners: a column from `top(n)` down to `bottom(n)` for each n. */
function loop(top, bottom) {
  const xs = times(125, (n) => n * 790 + below(700));
  const side = (height) =>
    times(124, height).flatMap((y, n) => [
      [xs[n], y],
      [xs[n + 1], y],
    ]);
  return [...side(top), ...side(bottom).reverse()].join("\n");
}
const arc = (n) => Math.round(48_000 * Math.sqrt(1 - ((n - 61.7) / 63) ** 2));

/** Targets and lights come from presses, so both can be reached. */
const machines = (lightCount, spare) =>
  lines(180, () => {
    const lights = lightCount();
    const all = times(lights, (light) => light);
    const buttons = times(lights + spare(), () =>
      shuffled(all)
        .slice(0, between(1, lights - 1))
        .sort(),
    );
    const totals = (presses) =>
      all.map((light) =>
        buttons.reduce(
          (sum, button, index) => sum + (button.includes(light) ? presses[index] : 0),
          0,
        ),
      );
    const pattern = totals(buttons.map(() => below(2))).map((total) => ".#"[total % 2]);
    const targets = totals(buttons.map(() => below(pick([20, 20, 20, 200]))));
    return `[${pattern.join("")}] ${buttons.map((button) => `(${button})`).join(" ")} {${targets}}`;
  });

const SHAPES = [
  "###\n#..\n###",
  "###\n.#.\n###",
  "##.\n###\n#.#",
  "###\n###\n#..",
  "#..\n##.\n###",
  ".##\n##.\n#..",
];
function regions() {
  const region = () => {
    const [width, height] = [between(35, 50), between(35, 50)];
    const presents = below(2)
      ? Math.floor(width / 3) * Math.floor(height / 3)
      : (width * height) / 5;
    return `${width}x${height}: ${times(6, () => Math.floor(presents / 6)).join(" ")}`;
  };
  return `${SHAPES.map((shape, index) => `${index}:\n${shape}\n\n`).join("")}${lines(1000, region)}`;
}

export default {
  "2025/08": {
    "a cube": () => boxes(() => times(3, () => below(100_000))),
    "two clusters": () => clusters(2),
    "twenty clusters": () => clusters(20),
    "a wall at one x": () => boxes(() => [50_000, below(100_000), below(100_000)]),
    "a line along z": () => boxes(() => [below(10), below(10), below(100_000)]),
  },
  "2025/09": {
    "a disc": () =>
      loop(
        (n) => 50_000 - arc(n),
        (n) => 50_001 + arc(n),
      ),
    "two combs": () =>
      loop(
        () => below(49_000),
        () => between(51_000, 99_999),
      ),
    "a slanted band": () =>
      loop(
        (n) => n * 400 + below(300),
        (n) => 50_000 + n * 400 + below(300),
      ),
  },
  "2025/10": {
    "any machines": () =>
      machines(
        () => between(4, 10),
        () => between(-2, 3),
      ),
    "all of the largest": () =>
      machines(
        () => 10,
        () => 3,
      ),
  },
  "2025/12": { "roomy or overfull": regions },
};

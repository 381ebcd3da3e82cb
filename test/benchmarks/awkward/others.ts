// Valid inputs of the real size for the other solvers that search, by puzzle and by kind.
// generated.ts has the mazes of the classics.

import { below, between, grid, lines, pick, shuffled, times } from "./random.js";

const vector = (most) => `<${times(3, () => between(-most, most))}>`;
const swarm = (place, speed, pull) =>
  lines(1000, () => `p=${vector(place)}, v=${vector(speed)}, a=${vector(pull)}`);

/** Eight letters, each an H or, which no font has, a ladder. */
function stars(isLadder) {
  const pixels = times(640, (n) => [n % 64, n >> 6]).filter(
    ([x, y]) => x % 8 < 6 && ((x % 8) % 5 === 0 || y === 4 || (isLadder && y === 7)),
  );
  const second = between(10_000, 11_000);
  return lines(pixels.length, (index) => {
    const speed = times(2, () => pick([-1, 1]) * between(1, 5));
    return `position=<${pixels[index].map((at, axis) => at - speed[axis] * second).join(", ")}> velocity=<${speed.join(", ")}>`;
  });
}

const mirrors = (percent, kinds) =>
  grid(110, 110, () => (below(100) < percent ? pick(kinds) : "."));

/** A tree with further links, and calls between any two places. */
function network(places, linkCount, callCount) {
  const pair = () => shuffled(times(places, (place) => place)).slice(0, 2);
  const links = times(linkCount, (n) => (n < places - 1 ? [below(n + 1), n + 1] : pair()));
  const most = between(1, 5);
  const ends = ([from, to]) => `P${from} P${to}`;
  return `${lines(linkCount, (n) => `${ends(links[n])} ${between(1, most)}`)}\n\n${lines(callCount, () => ends(pair()))}`;
}

export default {
  "2017/20": {
    "a wide swarm": () => swarm(5000, 150, 15),
    "a swarm that comes in slowly": () => swarm(15_000, 100, 1),
  },
  "2018/10": { "known letters": () => stars(false), "unknown letters": () => stars(true) },
  "2023/16": {
    "one tile in ten": () => mirrors(10, "/\\|-"),
    "mirrors alone": () => mirrors(30, "/\\"),
    "one tile in two": () => mirrors(50, "/\\|-"),
  },
  "classic/phone": {
    "10 places, 15 links, 20 calls": () => network(10, 15, 20),
    "16 places, 26 links, 30 calls": () => network(16, 26, 30),
    "30 places, 50 links, 60 calls": () => network(30, 50, 60),
  },
};

// Valid inputs of the real size for the solvers of 2022 that search, by puzzle and by kind.

import { below, between, grid, letters, lines, pick, shuffled, times } from "./random.js";

/** `targets` gives the two monkeys that each throws to. */
function troop(targets, operations) {
  const primes = shuffled([2, 3, 5, 7, 11, 13, 17, 19]);
  const monkey = (index) => {
    const [ifTrue, ifFalse] = targets(index);
    return `Monkey ${index}:
  Starting items: ${times(4 + (index % 2), () => between(50, 99)).join(", ")}
  Operation: new = old ${operations[index]}
  Test: divisible by ${primes[index]}
    If true: throw to monkey ${ifTrue}
    If false: throw to monkey ${ifFalse}`;
  };
  return times(8, monkey).join("\n\n");
}
const operations = () =>
  shuffled(["* old", "* 19", "* 7", ...times(5, () => `+ ${between(1, 8)}`)]);
const anyOthers = (index) => shuffled(times(7, (skip) => (index + 1 + skip) % 8));
const nextOnes = (index) => [(index + 2) % 8, (index + 1) % 8];

/** Sixteen rooms, of which the first is the start, with `corridor()` rooms along each link. */
function cave(links, flow, corridor = () => 0) {
  const tunnels = times(16, () => new Set());
  const join = (a, b) => tunnels[a].add(b) && tunnels[b].add(a);
  for (const [from, to] of links) {
    let at = from;
    for (let left = corridor(); left > 0; left--) {
      join(at, tunnels.push(new Set()) - 1);
      at = tunnels.length - 1;
    }
    join(at, to);
  }
  const name = (room) => letters(room, 2).toUpperCase();
  return lines(tunnels.length, (room) => {
    const lead = tunnels[room].size === 1 ? "tunnel leads to valve" : "tunnels lead to valves";
    const rate = room > 0 && room <= 15 ? flow(room) : 0;
    return `Valve ${name(room)} has flow rate=${rate}; ${lead} ${[...tunnels[room]].map(name).join(", ")}`;
  });
}
const anyFlow = () => between(3, 25);
const row = times(15, (room) => [room, room + 1]);
const tree = () => times(15, (room) => [below(room + 1), room + 1]);
const web = () => [...tree(), ...times(7, () => shuffled(times(16, (room) => room)))];
const clique = times(16, (a) => times(a, (b) => [a, b])).flat();

function sensors() {
  const hidden = [below(4e6), below(4e6)];
  const sites = [
    ...times(25, (n) => [(n % 5) * 1e6, Math.floor(n / 5) * 1e6]),
    ...times(4, (n) => [hidden[0] + (n & 1 ? 4e6 : -4e6), hidden[1] + (n & 2 ? 4e6 : -4e6)]),
  ];
  return lines(sites.length, (index) => {
    const [x, y] = sites[index];
    const range = Math.abs(x - hidden[0]) + Math.abs(y - hidden[1]) - 1;
    return `Sensor at x=${x}, y=${y}: closest beacon is at x=${x + range}, y=${y}`;
  });
}

const blueprints = (costs) =>
  lines(30, (index) => {
    const [ore, clay, obsidian, clayNeeded, geode, obsidianNeeded] = costs();
    return `Blueprint ${index + 1}: Each ore robot costs ${ore} ore. Each clay robot costs ${clay} ore. Each obsidian robot costs ${obsidian} ore and ${clayNeeded} clay. Each geode robot costs ${geode} ore and ${obsidianNeeded} obsidian.`;
  });
const ore = () => between(2, 4);

const hill = (height) =>
  grid(160, 41, (x, y) => (y === 20 && x % 159 === 0 ? "SE"[x / 159] : letters(height(x, y), 1)));

function droplet(isLava) {
  const cubes = times(22 ** 3, (n) => [n % 22, Math.floor(n / 22) % 22, Math.floor(n / 484)]);
  return shuffled(cubes.filter(isLava)).slice(0, 2900).join("\n");
}

/** No blizzard blows up or down in the columns of the gaps. */
const valley = (width, height, percent) =>
  grid(width + 2, height + 2, (x, y) => {
    if (y === 0 || y > height) return x === (y === 0 ? 1 : width) ? "." : "#";
    if (x === 0 || x > width) return "#";
    return below(100) < percent ? pick(x === 1 || x === width ? "<>" : "<>^v") : ".";
  });

export default {
  "2022/11": {
    "any throws": () => troop(anyOthers, operations()),
    "throws in a ring": () => troop(nextOnes, operations()),
    "all throw to the squarer": () =>
      troop(
        (index) => (index === 0 ? [1, 2] : [(index % 7) + 1, 0]),
        ["* old", ...times(7, (n) => (n < 2 ? "* 17" : `+ ${between(1, 8)}`))],
      ),
  },
  "2022/12": {
    "a plain": () => hill((x) => Math.max(0, x - 134)),
    "a pitted slope": () =>
      hill((x, y) => (y !== 20 && below(4) === 0 ? 0 : Math.floor((x * 26) / 160))),
  },
  "2022/15": { "wide sensors": sensors },
  "2022/16": {
    "corridors of one or two rooms": () => cave(web(), anyFlow, () => between(1, 2)),
    "corridors of at most one room": () => cave(web(), anyFlow, () => below(2)),
    "a row with rising flows": () => cave(row, (room) => room * room + below(3)),
    "a ring": () => cave([...row, [15, 0]], anyFlow),
    "a star with equal flows": () =>
      cave(
        times(15, (room) => [0, room + 1]),
        () => 10,
      ),
    "all next to all": () => cave(clique, anyFlow),
  },
  "2022/17": { "any jets": () => times(10091, () => pick("<>")).join("") },
  "2022/18": {
    "a sponge": () => droplet(() => true),
    "a chequered block": () => droplet(([x, y, z]) => (x + y + z) % 2 === 0),
  },
  "2022/19": {
    "any costs": () =>
      blueprints(() => [ore(), ore(), ore(), between(5, 20), ore(), between(7, 20)]),
    "little clay and obsidian": () =>
      blueprints(() => [ore(), ore(), ore(), between(5, 7), ore(), between(7, 9)]),
    "much ore, little else": () =>
      blueprints(() => [ore(), 4, 4, between(5, 9), 4, between(7, 12)]),
  },
  "2022/23": {
    "half elves": () => grid(74, 74, () => pick("#.")),
    "all elves": () => grid(72, 72, () => "#"),
  },
  "2022/24": {
    "120 by 25": () => valley(120, 25, 88),
    "150 by 20": () => valley(150, 20, 88),
    "100 by 35": () => valley(100, 35, 90),
  },
};

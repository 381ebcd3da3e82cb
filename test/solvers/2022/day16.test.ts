import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/16";

testSample(puzzle, "1388", "1482");

function valve(name, flow, tunnels) {
  const lead = tunnels.length === 1 ? "tunnel leads to valve" : "tunnels lead to valves";
  return `Valve ${name} has flow rate=${flow}; ${lead} ${tunnels.join(", ")}\n`;
}

const start = valve("AA", 0, ["BB"]);
testRefusal(puzzle, "a tunnel to nowhere", start + valve("BB", 1, ["CC"]), 2, /valve CC/);
testRefusal(puzzle, "a valve described twice", start + start, 2, /described twice/);
testRefusal(puzzle, "a scan with no start", valve("BB", 1, ["BB"]), 1, /no valve AA/);
testAnswers(puzzle, "takes a scan with no flow", start + valve("BB", 0, ["AA"]), "0", "0");

// Each room is linked to one of the few before it, and some have a one-way tunnel as well.
const room = fc.record({ back: fc.nat(2), shortCut: fc.option(fc.nat(), { freq: 2 }) });
const working = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 25 }));
const scans = fc
  .tuple(
    fc.array(room, { minLength: 2, maxLength: 50, size: "max" }),
    fc.array(working, { minLength: 3, maxLength: 8 }),
  )
  .map(([rooms, flows]) => {
    const name = (index) => String.fromCharCode(65 + Math.floor(index / 26), 65 + (index % 26));
    const tunnels = rooms.map(() => new Set());
    for (const [index, { back, shortCut }] of rooms.entries()) {
      if (index === 0) continue;
      const parent = Math.max(0, index - 1 - back);
      tunnels[index].add(name(parent));
      tunnels[parent].add(name(index));
      if (shortCut !== null) tunnels[index].add(name(shortCut % rooms.length));
    }
    const flowOf = new Map(flows.map(([index, flow]) => [index % rooms.length, flow]));
    const lines = tunnels.map((to, index) => valve(name(index), flowOf.get(index) ?? 0, [...to]));
    return lines.reverse().join("").trimEnd();
  });

/** The most that one walker releases with each set of valves, over every order of opening. */
function bestBySet(text, minutes) {
  const rooms = new Map();
  for (const line of text.split("\n")) {
    const [name, ...tunnels] = line.match(/[A-Z]{2}/g);
    rooms.set(name, { flow: Number(line.match(/\d+/)[0]), tunnels });
  }
  for (const [name, from] of rooms) {
    from.distances = new Map([[name, 0]]);
    for (const [at, steps] of from.distances) {
      for (const to of rooms.get(at).tunnels) {
        if (!from.distances.has(to)) from.distances.set(to, steps + 1);
      }
    }
  }
  const valves = [...rooms.keys()].filter((name) => rooms.get(name).flow > 0);
  const best = new Map();
  const visit = (at, time, open, released) => {
    best.set(open, Math.max(best.get(open) ?? 0, released));
    for (const [index, name] of valves.entries()) {
      const left = time - rooms.get(at).distances.get(name) - 1;
      if (left <= 0 || open & (1 << index)) continue;
      visit(name, left, open | (1 << index), released + left * rooms.get(name).flow);
    }
  };
  visit("AA", minutes, 0, 0);
  return [...best];
}

function bruteForce(text) {
  const sets = bestBySet(text, 26);
  const withElephant = ([mine, released]) =>
    released + Math.max(...sets.map(([other, more]) => (mine & other ? 0 : more)));
  return [
    Math.max(...bestBySet(text, 30).map(([, released]) => released)),
    Math.max(...sets.map(withElephant)),
  ];
}

testAgainstBruteForce(puzzle, scans, bruteForce);

// Few valves are mostly tabulated. Thirteen with long corridors between them are walked.
const spreadOut = fc
  .array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 25 })), { minLength: 13, maxLength: 13 })
  .map((valves) => {
    const tunnels = new Map([["AA", []]]);
    const name = (room) => `${"ABCD"[room % 4]}${String.fromCharCode(65 + (room >> 2))}`;
    for (let room = 1; room < 4 * 14; room++) {
      const parent =
        room % 4 === 1 ? 4 * (valves[(room >> 2) % 13][0] % ((room >> 2) + 1)) : room - 1;
      tunnels.set(name(room), [name(parent)]);
      tunnels.get(name(parent)).push(name(room));
    }
    const flow = (room) => (room % 4 === 0 && room > 0 ? valves[room / 4 - 1][1] : 0);
    return [...tunnels]
      .map(([at, to], room) => valve(at, flow(room), to))
      .join("")
      .trimEnd();
  });

testAgainstBruteForce(puzzle, spreadOut, bruteForce, 8);

test(`${puzzle} solves fifteen valves that are all next to each other on the DS`, async () => {
  const names = [..."ABCDEFGHIJKLMNOP"].map((letter) => `A${letter}`);
  const scan = names.map((name, flow) => valve(name, flow, names.toSpliced(flow, 1))).join("");
  // Each valve takes two minutes, so the largest flows go first.
  const release = (minutes, walkers) =>
    names.reduce(
      (sum, _, rank) =>
        sum + (15 - rank) * Math.max(minutes - 2 - 2 * Math.floor(rank / walkers), 0),
      0,
    );
  expect(await runSolver(puzzle, scan)).toMatchObject({
    part1: `${release(30, 1)}`,
    part2: `${release(26, 2)}`,
  });
});

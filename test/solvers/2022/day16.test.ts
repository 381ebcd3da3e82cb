import fc from "fast-check";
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

testAgainstBruteForce(puzzle, scans, (text) => {
  const sets = bestBySet(text, 26);
  const withElephant = ([mine, released]) =>
    released + Math.max(...sets.map(([other, more]) => (mine & other ? 0 : more)));
  return [
    Math.max(...bestBySet(text, 30).map(([, released]) => released)),
    Math.max(...sets.map(withElephant)),
  ];
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "classic/phone";

testSample(
  puzzle,
  "Oslo Kiel Bern Rome\nRiga Kiel Wien Bern\nKiel Oslo Riga Kyiv Wien\nfailed\nfailed\nRome Wien\nfailed\nfailed",
  "6",
);

testAnswers(
  puzzle,
  "adds up parallel links",
  "A B 1\nB A 1\n\nA B\nB A\nA B\n",
  "A B\nB A\nfailed",
  "2",
);
testAnswers(
  puzzle,
  "connects a local call without a link",
  "A B 0\n\nA A\nA B\n",
  "A\nfailed",
  "1",
);
testAnswers(
  puzzle,
  "sees that calls cannot be split, where halves would connect three",
  "H A 1\nH B 1\nH C 1\nK D 1\nK E 1\nK F 1\n\nA B\nB C\nC A\nD E\nE F\nF D\n",
  "A H B\nfailed\nfailed\nD K E\nfailed\nfailed",
  "2",
);
testRefusal(puzzle, "a call to an unknown place", "A B 1\n\nA B\nA Z\n", 4, /unknown place "Z"/);
testRefusal(puzzle, "a link without a capacity", "A B 1\nB C\n\nA B\n", 2, /expected a link/);
testRefusal(puzzle, "a negative capacity", "A B -1\n\nA B\n", 1, /a number from 0/);
testRefusal(puzzle, "links without calls", "A B 1\nB C 1\n", 2, /a blank line and calls/);

test(`${puzzle} gives part 1 alone for a large network`, async () => {
  const ring = Array.from({ length: 200 }, (_, place) => place);
  const links = ring.map((place) => `P${place} P${(place + 1) % ring.length} 1`);
  const calls = ring.map((place) => `P${place} P${(place + 2) % ring.length}`);
  const input = [...links, "", ...calls].join("\n");
  const { part1, part2, notes } = await runSolver(puzzle, input, { on: "node" });
  expect(part1).toMatch(/^P0 P1 P2\nfailed\nP2 P3 P4\n/);
  expect([part2, ...notes]).toEqual([null, expect.stringMatching(/too large to search/)]);
});

const PLACES = ["A", "AB", "B", "C", "D", "E", "F"];
const pair = fc.shuffledSubarray(PLACES, { minLength: 2, maxLength: 2 });
const networks = fc
  .tuple(
    fc.uniqueArray(fc.tuple(pair, fc.constantFrom(1, 1, 2)), {
      minLength: 7,
      maxLength: 10,
      selector: ([ends]) => String(ends.toSorted()),
    }),
    fc.array(pair, { minLength: 7, maxLength: 9 }),
  )
  .filter(([links]) => new Set(links.flatMap(([ends]) => ends)).size === PLACES.length)
  .map(([links, calls]) =>
    [...links, [], ...calls].map((line) => line.flat().join(" ")).join("\n"),
  );

function bruteForce(text) {
  const [links, calls] = text
    .split("\n\n")
    .map((part) => part.split("\n").map((line) => line.split(" ")));
  const linkOf = (a, b) =>
    links.findIndex(([p, q]) => (p === a && q === b) || (p === b && q === a));
  const places = [...new Set(links.flatMap((link) => link.slice(0, 2)))];
  /** Every route with room, each with the room that it leaves. */
  const routes = (route, to, room) => {
    if (route.at(-1) === to) return [{ route, room }];
    return places.flatMap((next) => {
      const link = linkOf(route.at(-1), next);
      if (route.includes(next) || link < 0 || room[link] === 0) return [];
      return routes([...route, next], to, room.with(link, room[link] - 1));
    });
  };
  const most = ([call, ...later], room) => {
    if (!call) return 0;
    const connected = routes([call[0]], call[1], room).map((way) => 1 + most(later, way.room));
    return Math.max(most(later, room), ...connected);
  };

  const capacities = links.map((link) => Number(link[2]));
  let room = capacities;
  const lines = calls.map(([from, to]) => {
    const [best] = routes([from], to, room).sort(
      (a, b) => a.route.length - b.route.length || (a.route.join(" ") < b.route.join(" ") ? -1 : 1),
    );
    room = best?.room ?? room;
    return best?.route.join(" ") ?? "failed";
  });
  return [lines.join("\n"), most(calls, capacities)];
}

testAgainstBruteForce(puzzle, networks, bruteForce);
testAgainstBruteForce("test/programs/puzzle/backtracking.ts", networks, bruteForce);

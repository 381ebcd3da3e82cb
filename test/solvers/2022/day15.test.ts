import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/15";

testSample(puzzle, "7604068", "10873125414213");

/** The solver with row 7, and a search from 0 to 12. */
const small = "test/programs/2022/small-beacon-search.ts";
const SIZE = 12;

const report = ([x, y, beaconX, beaconY]) =>
  `Sensor at x=${x}, y=${y}: closest beacon is at x=${beaconX}, y=${beaconY}`;

testRefusal(puzzle, "a missing beacon", "Sensor at x=1, y=2\n", 1, /closest beacon/);
testRefusal(puzzle, "a far sensor", report([2e9, 0, 0, 0]), 1, /found 2000000000/);
testNoPart2(puzzle, "many free places", report([1, 2, 3, 4]), "0", /more than one place/);
testNoPart2(puzzle, "no free place", report([0, 0, 9e6, 0]), "14000001", /no place for the beacon/);
testRefusal(
  small,
  "two free corners",
  [
    [0, 0, 11, 0],
    [12, 12, 12, 1],
    [6, 6, 6, 17],
  ]
    .map(report)
    .join("\n"),
  3,
  /more than one place/,
);

const distance = ([x, y], [otherX, otherY]) => Math.abs(x - otherX) + Math.abs(y - otherY);
const covers = (sensor, place) => distance(sensor, place) <= distance(sensor, sensor.slice(2));
const places = Array.from({ length: (SIZE + 1) ** 2 }, (_, index) => [
  index % (SIZE + 1),
  Math.floor(index / (SIZE + 1)),
]);

// Sensors are added until one place is left, which is often on an edge or in a corner.
const coordinate = fc.oneof(fc.nat(SIZE), fc.constantFrom(0, SIZE));
const around = fc.integer({ min: -4, max: SIZE + 4 });
const scans = fc
  .tuple(fc.tuple(coordinate, coordinate), fc.array(fc.tuple(around, around), { maxLength: 8 }))
  .map(([hidden, sites]) => {
    const sensors = [];
    for (const [x, y] of [...sites, ...places]) {
      const range = distance([x, y], hidden) - 1;
      if (range < 0 || sensors.some((sensor) => covers(sensor, [x, y]))) continue;
      const rise = Math.max(-range, Math.min(7 - y, range));
      sensors.push([x, y, x + range - Math.abs(rise), y + rise]);
    }
    return sensors.map(report).join("\n");
  });

testAgainstBruteForce(
  small,
  scans,
  (text) => {
    const sensors = text.split("\n").map((line) => line.match(/-?\d+/g).map(Number));
    const isCovered = (place) => sensors.some((sensor) => covers(sensor, place));
    const isBeacon = (place) => sensors.some((sensor) => distance(sensor.slice(2), place) === 0);
    const row = Array.from({ length: 200 }, (_, index) => [index - 100, 7]);
    const [x, y] = places.find((place) => !isCovered(place));
    return [row.filter((place) => isCovered(place) && !isBeacon(place)).length, 4_000_000 * x + y];
  },
  60,
);

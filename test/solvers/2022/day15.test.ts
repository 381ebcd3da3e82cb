import fc from "fast-check";
import {
  testAgainstBruteForce,
  testExampleSize,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2022/15";

testSample(puzzle, "7604068", "10873125414213");

const SIZE = 12;

const report = ([x, y, beaconX, beaconY]) =>
  `Sensor at x=${x}, y=${y}: closest beacon is at x=${beaconX}, y=${beaconY}`;

testRefusal(puzzle, "a missing beacon", "Sensor at x=1, y=2\n", 1, /closest beacon/);
testRefusal(puzzle, "a far sensor", report([2e9, 0, 0, 0]), 1, /found 2000000000/);
testNoPart2(puzzle, "many free places", report([1, 2, 3, 400]), "0", /more than one place/);
testNoPart2(puzzle, "no free place", report([0, 0, 9e6, 0]), "14000001", /no place for the beacon/);
testNoPart2(
  puzzle,
  "two free corners",
  [report([0, 0, 19, 0]), report([20, 20, 20, 1]), report([10, 10, 10, 29])].join("\n"),
  "39",
  /more than one place from 0 to 20/,
);

// These sensors hem in 6,13.
const HEMMED = [
  [-4, 3, -4, 22],
  [16, 3, 16, 22],
  [-4, 23, 2, 10],
  [16, 23, 16, 4],
  [20, 13, 20, 26],
  [6, 0, 6, 12],
  [0, 13, 5, 13],
  [6, 20, 6, 14],
];
// Row 10 is covered from -16 to 30, and holds one beacon.
testExampleSize(puzzle, HEMMED.map(report).join("\n"), "46", "24000013", "row=10, limit=20");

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
  puzzle,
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
  { row: 7, limit: SIZE },
);

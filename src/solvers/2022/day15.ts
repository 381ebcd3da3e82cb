// Sensors rule out diamonds of the plane. Part 1 merges the spans that they cut from one row.
// Part 2 turns the plane by 45 degrees, where the diamonds are squares: between two of their edges
// every line is covered alike, so one sweep over each such strip finds every gap that there is.

import { constant, IntSet, inputError, List, progress, Scanner } from "tinsel-ds/puzzle";

export const title = "Beacon Exclusion Zone";

/** No sensor or beacon of an example lies further from the origin, along either axis. */
const EXAMPLE_REACH = 100;
const FREQUENCY_STEP: i64 = 4_000_000;
/** Keeps every sum of coordinates and ranges within 32 bits. */
const MAX_COORDINATE = 200_000_000;

class Sensor {
  readonly range: i32;

  constructor(
    readonly x: i32,
    readonly y: i32,
    readonly beaconX: i32,
    readonly beaconY: i32,
  ) {
    this.range = abs(x - beaconX) + abs(y - beaconY);
  }
}

class Scan {
  readonly row: i32;
  /** The beacon's coordinates are from 0 to this. */
  readonly limit: i32;

  constructor(
    readonly sensors: List<Sensor>,
    isExample: bool,
  ) {
    this.row = constant("row", 2_000_000, 10, isExample, -MAX_COORDINATE, MAX_COORDINATE);
    this.limit = constant("limit", 4_000_000, 20, isExample, 0, MAX_COORDINATE);
  }
}

class Span {
  constructor(
    readonly first: i32,
    readonly last: i32,
  ) {}
}

export function parse(input: Uint8Array): Scan {
  const scanner = new Scanner(input);
  const sensors = new List<Sensor>();
  let reach = 0;
  while (!scanner.atEnd) {
    const x = readCoordinate(scanner, "Sensor at x=");
    const y = readCoordinate(scanner, ", y=");
    const beaconX = readCoordinate(scanner, ": closest beacon is at x=");
    const beaconY = readCoordinate(scanner, ", y=");
    scanner.endLine();
    sensors.push(new Sensor(x, y, beaconX, beaconY));
    reach = max(reach, max(max(abs(x), abs(y)), max(abs(beaconX), abs(beaconY))));
  }
  return new Scan(sensors, reach <= EXAMPLE_REACH);
}

export function part1(scan: Scan): i64 {
  return countRuledOut(scan.sensors, scan.row);
}

export function part2(scan: Scan): i64 {
  return tuningFrequency(scan.sensors, scan.limit);
}

/** The places in row `y` that cannot hold a beacon. */
function countRuledOut(sensors: List<Sensor>, y: i32): i64 {
  const spans = new List<Span>();
  const beacons = new IntSet<i32>();
  for (let index = 0; index < sensors.length; index++) {
    const sensor = sensors[index];
    const reach = sensor.range - abs(sensor.y - y);
    if (reach >= 0) spans.push(new Span(sensor.x - reach, sensor.x + reach));
    if (sensor.beaconY === y) beacons.add(sensor.beaconX);
  }
  spans.sortBy((a: Span, b: Span): i32 => a.first - b.first);

  let covered: i64 = 0;
  let next = i32.MIN_VALUE;
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index];
    if (span.last < next) continue;
    covered += <i64>span.last + 1 - max(span.first, next);
    next = span.last + 1;
  }
  return covered - beacons.size;
}

/** The frequency of the one place that no sensor covers, with both coordinates from 0 to `size`. */
function tuningFrequency(sensors: List<Sensor>, size: i32): i64 {
  // The turned coordinates are u = x + y and v = x - y.
  const edges = new List<i32>();
  edges.push(0);
  edges.push(2 * size + 1);
  for (let index = 0; index < sensors.length; index++) {
    const sensor = sensors[index];
    edges.push(sensor.x + sensor.y - sensor.range);
    edges.push(sensor.x + sensor.y + sensor.range + 1);
  }
  edges.sort();
  const byV = sensors.clone();
  byV.sortBy((a: Sensor, b: Sensor): i32 => a.x - a.y - a.range - (b.x - b.y - b.range));

  const gaps = new Gaps(size);
  for (let edge = 1; edge < edges.length; edge++) {
    const firstU = max(edges[edge - 1], 0);
    const lastU = min(edges[edge] - 1, 2 * size);
    if (firstU > lastU) continue;
    progress(edge, edges.length);
    let nextV = -size;
    for (let index = 0; index < byV.length; index++) {
      const sensor = byV[index];
      if (abs(sensor.x + sensor.y - firstU) > sensor.range) continue;
      gaps.add(firstU, lastU, nextV, sensor.x - sensor.y - sensor.range - 1);
      nextV = max(nextV, sensor.x - sensor.y + sensor.range + 1);
    }
    gaps.add(firstU, lastU, nextV, size);
  }
  if (gaps.frequency < 0) inputError(1, "the sensors leave no place for the beacon");
  return gaps.frequency;
}

/** Collects the places that no sensor covers, of which there must not be two. */
class Gaps {
  frequency: i64 = -1;

  constructor(private readonly size: i32) {}

  /** Adds those places of a box in turned coordinates that lie in the search area. */
  add(firstU: i32, lastU: i32, firstV: i32, lastV: i32): void {
    if (firstV > lastV) return;
    const size = this.size;
    // These are exactly the columns in which each lower limit on y is within each upper one.
    const firstX = max(max(0, firstV), max(firstU - size, (firstU + firstV + 1) >> 1));
    const lastX = min(min(size, lastU), min(size + lastV, (lastU + lastV) >> 1));
    if (firstX > lastX) return;
    const firstY = max(0, max(firstU - firstX, firstX - lastV));
    const lastY = min(size, min(lastU - firstX, firstX - firstV));
    if (this.frequency >= 0 || firstX < lastX || firstY < lastY) {
      inputError(1, `the sensors leave more than one place from 0 to ${size} uncovered`);
    }
    this.frequency = FREQUENCY_STEP * firstX + firstY;
  }
}

function readCoordinate(scanner: Scanner, label: string): i32 {
  scanner.expectText(label);
  return scanner.signed(-MAX_COORDINATE, MAX_COORDINATE);
}

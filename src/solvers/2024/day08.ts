// Antennas of one frequency make antinodes in line with each pair of them. Each antenna is paired
// only with the earlier ones of its own frequency, and the antinodes are marked on a map.

import { BitSet, Char, Grid, gcd, inputError, List, progress } from "tinsel-ds/puzzle";

export const title = "Resonant Collinearity";

const CELLS = ".0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

class Antenna {
  constructor(
    readonly x: i32,
    readonly y: i32,
    /** The last antenna of the same frequency before this one. */
    readonly previous: Antenna | null,
  ) {}
}

class City {
  readonly antennas: List<Antenna> = new List<Antenna>();

  constructor(readonly grid: Grid) {}
}

export function parse(input: Uint8Array): City {
  const grid = Grid.parse(input, CELLS);
  if (grid.find(Char.Dot) < 0) inputError(1, 'the map has no empty cell, "."');
  const city = new City(grid);
  const latest = new StaticArray<Antenna | null>(<i32>Char.LowerZ + 1);
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      const frequency = grid.at(x, y);
      if (frequency === Char.Dot) continue;
      const antenna = new Antenna(x, y, latest[frequency]);
      latest[frequency] = antenna;
      city.antennas.push(antenna);
    }
  }
  return city;
}

export function part1(city: City): i32 {
  const grid = city.grid;
  const antinodes = new BitSet(grid.cells.length);
  for (let index = 0; index < city.antennas.length; index++) {
    progress(index, city.antennas.length);
    const antenna = city.antennas[index];
    for (let other = antenna.previous; other; other = other!.previous) {
      markBeyond(grid, antinodes, antenna, other);
      markBeyond(grid, antinodes, other, antenna);
    }
  }
  return antinodes.count();
}

export function part2(city: City): i32 {
  const antinodes = new BitSet(city.grid.cells.length);
  for (let index = 0; index < city.antennas.length; index++) {
    progress(index, city.antennas.length);
    markLines(city.grid, antinodes, city.antennas[index]);
  }
  return antinodes.count();
}

function markBeyond(grid: Grid, antinodes: BitSet, near: Antenna, far: Antenna): void {
  const x = 2 * near.x - far.x;
  const y = 2 * near.y - far.y;
  if (grid.contains(x, y)) antinodes.add(grid.index(x, y));
}

/** Marks every cell in line with `antenna` and an earlier one, between the two as well. */
function markLines(grid: Grid, antinodes: BitSet, antenna: Antenna): void {
  for (let other = antenna.previous; other; other = other!.previous) {
    const divisor = gcd<i32>(other.x - antenna.x, other.y - antenna.y);
    const dx = (other.x - antenna.x) / divisor;
    const dy = (other.y - antenna.y) / divisor;
    markRay(grid, antinodes, antenna, dx, dy);
    markRay(grid, antinodes, antenna, -dx, -dy);
  }
}

function markRay(grid: Grid, antinodes: BitSet, from: Antenna, dx: i32, dy: i32): void {
  for (let x = from.x, y = from.y; grid.contains(x, y); x += dx, y += dy) {
    antinodes.add(grid.index(x, y));
  }
}

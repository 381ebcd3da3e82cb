// The surface of a lump of cubes, held as a byte a cell. Part 1 takes two faces off for each pair
// of cubes that touch. Part 2 floods the air around the lump, and counts each time it meets lava.

import { Char, Deque, List, Scanner } from "tinsel-ds/puzzle";
import { Droplet, Voxel } from "./day18/droplet";

export const title = "Boiling Boulders";

const MAX_COORDINATE = 500_000;
const MAX_VOLUME: i64 = 1_000_000;

/** The cubes' coordinates along one axis. */
class Axis {
  private readonly values: List<i32> = new List<i32>();
  private least: i32 = MAX_COORDINATE;
  private most: i32 = -MAX_COORDINATE;

  /** With a cell of air at each end. */
  get size(): i32 {
    return this.most - this.least + 3;
  }

  read(scanner: Scanner): void {
    const value = scanner.signed(-MAX_COORDINATE, MAX_COORDINATE);
    this.values.push(value);
    this.least = min(this.least, value);
    this.most = max(this.most, value);
  }

  placeOf(cube: i32): i32 {
    return this.values[cube] - this.least + 1;
  }
}

export function parse(input: Uint8Array): Droplet {
  const scanner = new Scanner(input);
  const x = new Axis();
  const y = new Axis();
  const z = new Axis();
  let cubes = 0;
  for (; !scanner.atEnd; cubes++) {
    x.read(scanner);
    scanner.expect(Char.Comma);
    y.read(scanner);
    scanner.expect(Char.Comma);
    z.read(scanner);
    if (<i64>x.size * y.size * z.size > MAX_VOLUME) {
      scanner.fail(`the box around the droplet has more than ${MAX_VOLUME} cells`);
    }
    scanner.endLine();
  }

  const droplet = new Droplet(x.size, y.size, z.size);
  for (let cube = 0; cube < cubes; cube++) {
    const cell = droplet.index(x.placeOf(cube), y.placeOf(cube), z.placeOf(cube));
    droplet.voxels[cell] = <u8>Voxel.Lava;
  }
  return droplet;
}

export function part1(droplet: Droplet): i32 {
  let faces = 0;
  for (let cell = 0; cell < droplet.voxels.length; cell++) {
    if (!droplet.isLava(cell)) continue;
    faces += 6;
    if (droplet.isLava(cell - 1)) faces -= 2;
    if (droplet.isLava(cell - droplet.rowStep)) faces -= 2;
    if (droplet.isLava(cell - droplet.layerStep)) faces -= 2;
  }
  return faces;
}

export function part2(droplet: Droplet): i32 {
  const voxels = droplet.voxels;
  const front = new Deque<i32>();
  let faces = spread(voxels, front, 0);
  while (!front.isEmpty) {
    const cell = front.popFront();
    faces += spread(voxels, front, cell - 1) + spread(voxels, front, cell + 1);
    faces += spread(voxels, front, cell - droplet.rowStep);
    faces += spread(voxels, front, cell + droplet.rowStep);
    faces += spread(voxels, front, cell - droplet.layerStep);
    faces += spread(voxels, front, cell + droplet.layerStep);
  }
  return faces;
}

/** Gives 1 for lava. A step off one side of the box lands in the outside air of another. */
function spread(voxels: StaticArray<u8>, front: Deque<i32>, cell: i32): i32 {
  if (<u32>cell >= <u32>voxels.length) return 0;
  const voxel = <i32>voxels[cell];
  if (voxel === Voxel.Air) {
    voxels[cell] = <u8>Voxel.Steam;
    front.pushBack(cell);
  }
  return <i32>(voxel === Voxel.Lava);
}

// Whether presents fit in a region. They do if each can have a 3x3 square to itself, and they do
// not if they have more cells than the region. Real inputs need no more than that; a region that
// falls between the two bounds is searched.

import { Char, List, progress, Scanner } from "tinsel-ds/puzzle";
import { Packer, Region } from "./day12/packer";
import { Shape, SIDE } from "./day12/shape";

export const title = "Christmas Tree Farm";

class Farm {
  readonly shapes: List<Shape> = new List<Shape>();
  readonly regions: List<Region> = new List<Region>();
}

export function parse(input: Uint8Array): Farm {
  const scanner = new Scanner(input);
  const farm = new Farm();
  do {
    scanner.expectText(`${farm.shapes.length}:\n`);
    farm.shapes.push(Shape.read(scanner));
    scanner.expectBlankLine();
  } while (scanner.peek(scanner.lineLength() - 1) === Char.Colon);

  for (let line = scanner.line; !scanner.atEnd; line++) {
    const width = scanner.unsigned();
    scanner.expectText("x");
    const height = scanner.unsigned();
    scanner.expect(Char.Colon);
    const counts = new StaticArray<i32>(farm.shapes.length);
    for (let shape = 0; shape < counts.length; shape++) {
      scanner.spaces();
      counts[shape] = scanner.unsigned();
    }
    scanner.endLine();
    farm.regions.push(new Region(width, height, counts, line));
  }
  return farm;
}

export function part1(farm: Farm): i32 {
  let roomy = 0;
  for (let index = 0; index < farm.regions.length; index++) {
    if (holds(farm.regions[index], farm.shapes)) roomy++;
    progress(index + 1, farm.regions.length);
  }
  return roomy;
}

function holds(region: Region, shapes: List<Shape>): bool {
  let presents: i64 = 0;
  let spare = <i64>region.width * region.height;
  for (let shape = 0; shape < shapes.length; shape++) {
    presents += region.counts[shape];
    spare -= <i64>region.counts[shape] * shapes[shape].area;
  }
  if (spare < 0) return false;
  if (presents <= <i64>(region.width / SIDE) * (region.height / SIDE)) return true;
  return Packer.of(region, shapes).fits(<i32>presents, <i32>spare);
}

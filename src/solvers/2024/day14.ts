// Robots in a room that wraps round. Their columns repeat every 101 seconds and their rows every
// 103, and in the picture they huddle in both. So the second of least spread is found for each
// axis alone, and the Chinese remainder theorem joins the two: 204 moments in place of 10,403.
// If no huddle stands out, or it is no picture, day14/picture.ts looks through all the moments.

import { Char, checkedMultiply, constant, note, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day14/animation";
import { Axis } from "./day14/axis";
import { findPicture } from "./day14/picture";

export const title = "Restroom Redoubt";

const EXAMPLE_WIDTH = 11;
const EXAMPLE_HEIGHT = 7;
const LONGEST_SIDE = 255;

class Room {
  constructor(
    readonly x: Axis,
    readonly y: Axis,
    /** When part 1 looks. */
    readonly seconds: i32,
  ) {}
}

export function parse(input: Uint8Array): Room {
  const isExample = fitsExample(new Scanner(input));
  const width = constant("width", 101, EXAMPLE_WIDTH, isExample, 1, LONGEST_SIDE);
  const height = constant("height", 103, EXAMPLE_HEIGHT, isExample, 1, LONGEST_SIDE);
  const seconds = constant("seconds", 100, 100, isExample, 0);
  const scanner = new Scanner(input);
  const robots = scanner.linesLeft();
  const room = new Room(new Axis(width, robots), new Axis(height, robots), seconds);
  for (let robot = 0; robot < robots; robot++) {
    scanner.expectText("p=");
    const x = scanner.unsigned(0, width - 1);
    scanner.expect(Char.Comma);
    const y = scanner.unsigned(0, height - 1);
    scanner.expectText(" v=");
    room.x.place(robot, x, scanner.signed());
    scanner.expect(Char.Comma);
    room.y.place(robot, y, scanner.signed());
    scanner.endLine();
  }
  if (2 * room.x.span <= width && 2 * room.y.span <= height) {
    const corner = `${room.x.span}x${room.y.span}`;
    note(
      `The robots start within ${corner}. If the room is not ${width}x${height}, set "width" and "height".`,
    );
  }
  return room;
}

export function part1(room: Room): i64 {
  const xs = room.x.at(room.seconds % room.x.size);
  const ys = room.y.at(room.seconds % room.y.size);
  const quadrants = new StaticArray<i64>(4);
  for (let robot = 0; robot < xs.length; robot++) {
    // Twice the way from the middle, which in a room of even size lies between two tiles.
    const right = 2 * xs[robot] + 1 - room.x.size;
    const down = 2 * ys[robot] + 1 - room.y.size;
    if (right !== 0 && down !== 0) quadrants[<i32>(right > 0) + 2 * <i32>(down > 0)] += 1;
  }
  return checkedMultiply(quadrants[0] * quadrants[1], quadrants[2] * quadrants[3]);
}

export function part2(room: Room): i32 {
  return findPicture(room.x, room.y);
}

export function render(room: Room): void {
  animate(room.x, room.y, part2(room));
}

/** A real input shows itself within a line or two. */
function fitsExample(scanner: Scanner): bool {
  while (!scanner.atEnd) {
    scanner.expectText("p=");
    if (scanner.unsigned() >= EXAMPLE_WIDTH) return false;
    scanner.expect(Char.Comma);
    if (scanner.unsigned() >= EXAMPLE_HEIGHT) return false;
    scanner.skipLine();
  }
  return true;
}

// Robots in a room that wraps round. Their columns repeat every 101 seconds and their rows every
// 103, and in the picture they huddle in both. So the second of least spread is found for each
// axis alone, and the Chinese remainder theorem joins the two: 204 moments in place of 10,403.
//
// The picture is the moment at which the most robots stand next to another, and they must be more
// than half. If no huddle stands out, or it is no picture, every moment is tried.

import { Char, checkedMultiply, Grid, inputError, progress, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day14/animation";
import { Axis } from "./day14/axis";

export const title = "Restroom Redoubt";

const WIDTH = 101;
const HEIGHT = 103;
const SAFETY_SECONDS = 100;

@final
class Room {
  /** Marks where robots stand while `touching` counts; otherwise all zero. */
  private readonly floor: Grid;

  constructor(
    readonly x: Axis,
    readonly y: Axis,
  ) {
    this.floor = new Grid(x.size, y.size, 1);
  }

  get robots(): i32 {
    return this.x.robots;
  }

  /** How many robots have another beside, above or below them at `second`. */
  touching(second: i32): i32 {
    const floor = this.floor;
    const xs = this.x.at(second);
    const ys = this.y.at(second);
    let count = 0;
    for (let robot = 0; robot < xs.length; robot++) floor[floor.index(xs[robot], ys[robot])] = 1;
    for (let robot = 0; robot < xs.length; robot++) {
      count += <i32>hasNeighbour(floor, floor.index(xs[robot], ys[robot]));
    }
    for (let robot = 0; robot < xs.length; robot++) floor[floor.index(xs[robot], ys[robot])] = 0;
    return count;
  }
}

export function parse(input: Uint8Array): Room {
  return readRoom(input, WIDTH, HEIGHT);
}

export function part1(room: Room): i64 {
  const xs = room.x.at(SAFETY_SECONDS);
  const ys = room.y.at(SAFETY_SECONDS);
  const quadrants = new StaticArray<i64>(4);
  for (let robot = 0; robot < room.robots; robot++) {
    const right = xs[robot] - (room.x.size >> 1);
    const down = ys[robot] - (room.y.size >> 1);
    if (right !== 0 && down !== 0) quadrants[<i32>(right > 0) + 2 * <i32>(down > 0)] += 1;
  }
  return checkedMultiply(quadrants[0] * quadrants[1], quadrants[2] * quadrants[3]);
}

export function part2(room: Room): i32 {
  const period = room.x.size * room.y.size;
  const huddleX = room.x.huddle();
  const huddleY = room.y.huddle();
  if (huddleX >= 0 && huddleY >= 0) {
    for (let second = huddleX; second < period; second += room.x.size) {
      if (second % room.y.size !== huddleY) continue;
      if (room.touching(second) * 2 > room.robots) return second;
    }
  }

  let best = -1;
  for (let second = 0, most = room.robots >> 1; second < period; second++) {
    progress(second, period);
    const touching = room.touching(second);
    if (touching <= most) continue;
    most = touching;
    best = second;
  }
  if (best < 0) inputError(1, "there is no picture: most of the robots never stand side by side");
  return best;
}

export function render(room: Room): void {
  animate(room.x, room.y, part2(room));
}

function readRoom(input: Uint8Array, width: i32, height: i32): Room {
  const scanner = new Scanner(input);
  const robots = scanner.linesLeft();
  const room = new Room(new Axis(width, robots), new Axis(height, robots));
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
  return room;
}

function hasNeighbour(floor: Grid, cell: i32): bool {
  const stride = floor.stride;
  return (floor[cell - 1] | floor[cell + 1] | floor[cell - stride] | floor[cell + stride]) !== 0;
}

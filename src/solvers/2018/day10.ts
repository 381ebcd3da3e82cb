// The height of the sky that the stars cover is a convex function of time: the greatest of some
// straight lines less the least. A binary search on its slope finds the moment it is smallest,
// without simulating, and the message can only be a few seconds from there.

import { inputError, List, lettersOrPicture, readLetters, Scanner } from "tinsel-ds/puzzle";
import { showStars } from "tinsel-ds/scenes/stars";

export const title = "The Stars Align";

const SHORTEST_LETTER = 6;
const TALLEST_LETTER = 10;
/** Keeps every position that the search looks at within 64 bits. */
const SPEED_LIMIT = 100_000_000;
/** Columns that one star of a message may account for. Letters have a star in every column. */
const WIDEST_GAP = 8;

/** The stars' motion along one axis. */
class Axis {
  readonly starts: List<i32> = new List<i32>();
  readonly speeds: List<i32> = new List<i32>();

  at(star: i32, time: i64): i64 {
    return this.speeds[star] * time + this.starts[star];
  }

  least(time: i64): i64 {
    let least = i64.MAX_VALUE;
    for (let star = 0; star < this.starts.length; star++) least = min(least, this.at(star, time));
    return least;
  }

  /** Pixels from the first star to the last, both included. */
  extent(time: i64): i64 {
    let least = i64.MAX_VALUE;
    let most = i64.MIN_VALUE;
    for (let star = 0; star < this.starts.length; star++) {
      const position = this.at(star, time);
      least = min(least, position);
      most = max(most, position);
    }
    return most - least + 1;
  }

  /** Whether all the stars move as one. */
  get isRigid(): bool {
    for (let star = 1; star < this.speeds.length; star++) {
      if (this.speeds[star] !== this.speeds[0]) return false;
    }
    return true;
  }

  /** The first time of least extent. Stars of different speeds have long passed by `late`. */
  tightestTime(): i64 {
    let early: i64 = 0;
    let late = 2 * this.extent(0);
    while (early < late) {
      const middle = (early + late) >> 1;
      if (this.extent(middle + 1) < this.extent(middle)) early = middle + 1;
      else late = middle;
    }
    return early;
  }
}

class Sky {
  readonly x: Axis = new Axis();
  readonly y: Axis = new Axis();
  /** When the message shows. Part 1 finds it. */
  time: i64 = 0;
}

class Picture {
  constructor(
    readonly pixels: StaticArray<u8>,
    readonly width: i32,
    readonly height: i32,
  ) {}

  get area(): i32 {
    return this.pixels.length;
  }
}

export function parse(input: Uint8Array): Sky {
  const scanner = new Scanner(input);
  const sky = new Sky();
  while (!scanner.atEnd) {
    readPair(scanner, "position=<", i32.MAX_VALUE, sky.x.starts, sky.y.starts);
    readPair(scanner, " velocity=<", SPEED_LIMIT, sky.x.speeds, sky.y.speeds);
    scanner.endLine();
  }
  return sky;
}

export function part1(sky: Sky): string {
  // Two stars of different speeds that are within a letter's height of each other at two times
  // cannot have taken longer than this between them.
  const reach = 2 * TALLEST_LETTER;
  const tightest = sky.y.isRigid ? sky.x.tightestTime() : sky.y.tightestTime();
  let smallest: Picture | null = null;
  for (let time = max(tightest - reach, 0); time <= tightest + reach; time++) {
    const picture = pictureAt(sky, time);
    if (picture === null) continue;
    const message = readLetters(picture.pixels, picture.width, picture.height);
    if (message === null && smallest !== null && picture.area >= smallest.area) continue;
    sky.time = time;
    if (message !== null) return message;
    smallest = picture;
  }
  if (smallest === null) inputError(1, "the stars never spell a row of letters");
  return lettersOrPicture(smallest!.pixels, smallest!.width, smallest!.height);
}

export function part2(sky: Sky): i64 {
  return sky.time;
}

export function render(sky: Sky): void {
  const answer = part1(sky);
  const message = answer.includes("\n") ? "" : answer;
  const xs = pixelsAt(sky.x, sky.time);
  const ys = pixelsAt(sky.y, sky.time);
  showStars(title, xs, ys, sky.x.speeds, sky.y.speeds, sky.time, message);
}

/** The stars at `time`, if they are then as close together as a row of letters. */
function pictureAt(sky: Sky, time: i64): Picture | null {
  const height = sky.y.extent(time);
  if (height < SHORTEST_LETTER || height > TALLEST_LETTER) return null;
  const width = sky.x.extent(time);
  if (width > <i64>sky.x.starts.length * WIDEST_GAP) return null;

  const xs = pixelsAt(sky.x, time);
  const ys = pixelsAt(sky.y, time);
  const pixels = new StaticArray<u8>(<i32>(width * height));
  for (let star = 0; star < xs.length; star++) pixels[ys[star] * <i32>width + xs[star]] = 1;
  return new Picture(pixels, <i32>width, <i32>height);
}

/** Each star's distance from the first along an axis. */
function pixelsAt(axis: Axis, time: i64): StaticArray<i32> {
  const least = axis.least(time);
  const pixels = new StaticArray<i32>(axis.starts.length);
  for (let star = 0; star < pixels.length; star++) {
    pixels[star] = <i32>(axis.at(star, time) - least);
  }
  return pixels;
}

function readPair(
  scanner: Scanner,
  opening: string,
  limit: i32,
  xs: List<i32>,
  ys: List<i32>,
): void {
  scanner.expectText(opening);
  scanner.skipSpaces();
  xs.push(scanner.signed(-limit, limit));
  scanner.expectText(",");
  scanner.skipSpaces();
  ys.push(scanner.signed(-limit, limit));
  scanner.expectText(">");
}

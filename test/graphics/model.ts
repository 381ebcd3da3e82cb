// What each drawing command means, pixel by pixel and in unbounded integers.

import type { Picture } from "../../tools/emulator/index.js";
import type { Command } from "../hardware/remote.js";

export const WIDTH = 256;
export const HEIGHT = 192;

type Shape = (x: bigint, y: bigint) => boolean;
type Point = [x: bigint, y: bigint];

const abs = (value: bigint) => (value < 0n ? -value : value);
const min = (...values: bigint[]) => -max(...values.map((value) => -value));
const max = (...values: bigint[]) => values.reduce((a, b) => (a - b > 0n ? a : b));

/** The whole number nearest to `from` plus `step / steps` of the way to `to`; halves go onwards. */
function partWay(from: bigint, to: bigint, step: bigint, steps: bigint): bigint {
  if (steps === 0n) return from;
  const offset = (2n * step * abs(to - from) + steps) / (2n * steps);
  return to < from ? from - offset : from + offset;
}

function line(x0: bigint, y0: bigint, x1: bigint, y1: bigint): Shape {
  if (abs(y1 - y0) > abs(x1 - x0)) {
    const mirrored = line(y0, x0, y1, x1);
    return (x, y) => mirrored(y, x);
  }
  if (x1 < x0) return line(x1, y1, x0, y0);
  return (x, y) => x >= x0 && x <= x1 && y === partWay(y0, y1, x - x0, x1 - x0);
}

function triangle(...corners: Point[]): Shape {
  const [a, b, c] = corners.toSorted((p, q) => Number(p[1] - q[1]));
  const spans = Array.from({ length: HEIGHT }, (_, row) => {
    const y = BigInt(row);
    const crossings = [
      [a, b],
      [b, c],
      [a, c],
    ]
      .filter(([top, bottom]) => y >= top[1] && y <= bottom[1])
      .flatMap(([[x0, y0], [x1, y1]]) => (y0 === y1 ? [x0, x1] : partWay(x0, x1, y - y0, y1 - y0)));
    return crossings.length > 0 ? [min(...crossings), max(...crossings)] : [1n, 0n];
  });
  return (x, y) => x >= spans[Number(y)][0] && x <= spans[Number(y)][1];
}

function box(left: bigint, top: bigint, width: bigint, height: bigint): Shape {
  const [right, bottom] = [left + width, top + height];
  return (x, y) => x >= left && x < right && y >= top && y < bottom;
}

function roundBox(left: bigint, top: bigint, width: bigint, height: bigint, wish: bigint): Shape {
  const inBox = box(left, top, width, height);
  const radius = max(min(wish, (min(width, height) - 1n) / 2n), 0n);
  const beyond = (at: bigint, start: bigint, size: bigint) =>
    max(start + radius - at, at - (start + size - 1n - radius), 0n);
  return (x, y) =>
    inBox(x, y) &&
    beyond(x, left, width) ** 2n + beyond(y, top, height) ** 2n <= radius * (radius + 1n);
}

function disc(centreX: bigint, centreY: bigint, radius: bigint): Shape {
  const limit = radius < 0n ? -1n : radius * (radius + 1n);
  return (x, y) => (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY) <= limit;
}

function outline(has: Shape): Shape {
  return (x, y) =>
    has(x, y) && !(has(x - 1n, y) && has(x + 1n, y) && has(x, y - 1n) && has(x, y + 1n));
}

const SHAPES: Record<string, (...n: bigint[]) => Shape> = {
  clear: () => () => true,
  pixel: (x, y) => box(x, y, 1n, 1n),
  line,
  fillRect: box,
  rect: (x, y, width, height) => outline(box(x, y, width, height)),
  fillRoundRect: roundBox,
  roundRect: (x, y, width, height, radius) => outline(roundBox(x, y, width, height, radius)),
  fillCircle: disc,
  circle: (x, y, radius) => outline(disc(x, y, radius)),
  fillTriangle: (x0, y0, x1, y1, x2, y2) => triangle([x0, y0], [x1, y1], [x2, y2]),
};

const COORDINATES = Array.from({ length: WIDTH }, (_, index) => BigInt(index));

/** The 15-bit pixels that these commands leave on a black screen. A shape's colour comes last. */
export function paint(commands: Command[]): Uint16Array {
  const pixels = new Uint16Array(WIDTH * HEIGHT);
  let clip: Shape = () => true;
  for (const [name, ...operands] of commands) {
    const numbers = operands.map(BigInt);
    if (name === "clip") {
      clip = SHAPES.fillRect(...numbers);
      continue;
    }
    const shape = SHAPES[name](...numbers);
    for (let at = 0; at < pixels.length; at++) {
      const [x, y] = [COORDINATES[at % WIDTH], COORDINATES[at >> 8]];
      if (clip(x, y) && shape(x, y)) pixels[at] = Number(operands.at(-1));
    }
  }
  return pixels;
}

/** A picture's pixels in the DS's 15 bits; a transparent one is -1. */
export function pixelsOf({ width, height, data }: Picture): Int32Array {
  return Int32Array.from({ length: width * height }, (_, at) => {
    const [red, green, blue, alpha] = data.subarray(4 * at, 4 * at + 4);
    return alpha < 128 ? -1 : (red >> 3) | ((green >> 3) << 5) | ((blue >> 3) << 10);
  });
}

/** Where two screens first differ, or "none". */
export function firstDifference(actual: Int32Array, expected: ArrayLike<number>): string {
  const at = actual.findIndex((pixel, index) => pixel !== expected[index]);
  return at < 0 ? "none" : `(${at % WIDTH}, ${at >> 8}) is ${actual[at]}, not ${expected[at]}`;
}

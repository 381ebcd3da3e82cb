// Checks each kind of value as it crosses the border, and prints how many checks passed.

import { Char, Grid, IntMap, List, MinHeap, radixSort, UNREACHED } from "tinsel-ds/puzzle";
import * as shapes from "./shapes";
import {
  double,
  fold,
  grow,
  larger,
  pad,
  Shape,
  Square,
  square,
  totalArea,
  widths,
} from "./shapes";
import { image } from "./star.png";

type i8 = number;

let checks = 0;

function shown(value: unknown): string {
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  return `{${Object.entries(value).map(([key, item]) => `${key}: ${shown(item)}`)}}`;
}

function check(actual: unknown, expected: unknown): void {
  if (shown(actual) !== shown(expected)) console.log(`${shown(actual)} is not ${shown(expected)}`);
  checks++;
}

function failure(action: () => unknown): string {
  try {
    return `no error, but ${action()}`;
  } catch (error) {
    return String(error);
  }
}

check([shapes.LIMIT, shapes.HUGE, shapes.GREETING], [7, 2n ** 64n - 1n, "héllo ☃"]);
check({ ...shapes.Suit }, { Clubs: 0, Hearts: 16 });
check([shapes.Units.DOZEN, shapes.Units.half(0.1), Char.Hash], [12, Math.fround(0.1) / 2, 35]);
check([shapes.negate(false), shapes.orElse(null), shapes.orElse("")], [true, "none", null]);
check([widths(-128, 65535, 2 ** 32 - 1), widths(-0, 0, 0)], ["-128 65535 4294967295", "0 0 0"]);
check([square(2 ** 26), square(2 ** 31), square(-3n)], [2 ** 52, 2n ** 62n, 9]);
check(
  [pad("a"), pad("a", 2), pad("a", 3, "☃"), pad("a", undefined)],
  ["...a", ".a", "☃☃a", "...a"],
);
check(
  [larger(0.5, 0.25), larger<number>(2 ** 40, 1), larger<string>("a", "b")],
  [0.5, 2 ** 40, "b"],
);
check([UNREACHED, image.width > 0], [2n ** 63n - 1n, true]);

const row = [1, 2];
const rows = [row];
const words = ["a", "b", "c"];
check(
  [grow(rows, words), rows, words],
  [
    ["b", "a"],
    [[2, 2], [3]],
    ["c", "b", "a"],
  ],
);
check(rows[0] === row, true);

const bytes = Uint8Array.of(1, 2, 3, 4);
const whole = Int32Array.of(5, 6, 7);
double(bytes.subarray(1), whole)[0] = 99;
double(new Uint8Array(1), whole.subarray(2));
check(
  [[...bytes], [...whole]],
  [
    [1, 4, 99, 8],
    [10, 12, 28],
  ],
);
const unsorted = [2 ** 40, -1, 3];
radixSort(unsorted);
check(unsorted, [-1, 3, 2 ** 40]);

const big = new Square(3);
big.label = "big";
big.next = Square.unit();
check(
  [big.side, big.perimeter, big.label, big.next?.area(), big.next?.next],
  [3, 12, "big", 1, null],
);
check([big instanceof Shape, totalArea([big, new Square(2)]), Shape.made], [true, 13, 3]);
check(
  fold(
    3,
    (sum, index, name, shape) => sum + shape.area() + name.length + fold(index, (n) => n + 0.5),
  ),
  12.5,
);

const grid = Grid.parse(
  Uint8Array.from("#.\n.#\n", (letter) => letter.charCodeAt(0)),
  "#.",
);
grid.cells[grid.index(1, 0)] = Char.Hash;
check([grid.width, grid.count(Char.Hash)], [2, 3]);

const counts = new IntMap<number, number>();
counts.add(2 ** 45, 2);
check([counts.add(2 ** 45, 3), counts.size], [5, 1]);
const heap = new MinHeap<number, { name: string }>();
for (let key = 40; key > 0; key--) heap.push(key, { name: `item ${key}` });
check([heap.pop(), heap.pop().name], [{ name: "item 1" }, "item 2"]);
const list = new List<i8>();
for (const item of [1, 3, 2]) list.push(item);
list.sortBy((a, b) => b - a);
check([...list.toArray()], [3, 2, 1]);

const anything = (value: unknown) => value as never;
for (const action of [
  () => widths(128, 0, 0),
  () => widths(0, 1.5, 0),
  () => widths(0, 0, anything("1")),
  () => square(2 ** 53),
  () => square(2n ** 63n),
  () => pad("a", undefined, "."),
  () => grow([[1, NaN]], []),
  () => double(anything([1]), whole),
  () => totalArea([anything(grid)]),
  () => big.area.call({}),
  () => fold(1, () => anything(true)),
  () => list.push(300),
]) {
  console.log(failure(action));
}
console.log(`${checks} checks`);

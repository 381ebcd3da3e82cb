// Sorting: quicksort, with insertion sort for short ranges.

import { Random } from "./random.js";

const COUNT = 10_000;
const SHORT = 12;

function insertionSort(values: Int32Array, low: number, high: number): void {
  for (let i = low + 1; i <= high; i++) {
    const value = values[i];
    let j = i;
    for (; j > low && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
}

function quicksort(values: Int32Array, low: number, high: number): void {
  while (high - low > SHORT) {
    const pivot = values[(low + high) >> 1];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    quicksort(values, low, j);
    low = i;
  }
  insertionSort(values, low, high);
}

export function part1(): number {
  const random = new Random(1);
  const values = new Int32Array(COUNT);
  for (let i = 0; i < COUNT; i++) values[i] = random.next() >>> 8;
  quicksort(values, 0, COUNT - 1);
  let mixed = 0;
  for (let i = 0; i < COUNT; i++) mixed = (Math.imul(mixed, 31) + values[i]) >>> 0;
  return mixed;
}

// Two lists of numbers, side by side. Once both are sorted, part 1 pairs them off, and part 2
// finds each left number's run in the right list with a cursor that only moves forwards.
// The sort is a radix sort, so all of it takes linear time.

import { checkedAdd, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Historian Hysteria";

class Lists {
  readonly left: List<i32> = new List<i32>();
  readonly right: List<i32> = new List<i32>();
}

export function parse(input: Uint8Array): Lists {
  const scanner = new Scanner(input);
  const lists = new Lists();
  while (!scanner.atEnd) {
    lists.left.push(scanner.unsigned());
    scanner.spaces();
    lists.right.push(scanner.unsigned());
    scanner.endLine();
  }
  lists.left.sort();
  lists.right.sort();
  return lists;
}

export function part1(lists: Lists): i64 {
  let distance: i64 = 0;
  for (let index = 0; index < lists.left.length; index++) {
    distance += abs(lists.left[index] - lists.right[index]);
  }
  return distance;
}

export function part2(lists: Lists): i64 {
  const left = lists.left;
  const right = lists.right;
  let similarity: i64 = 0;
  let runStart = 0;
  let runEnd = 0;
  for (let index = 0; index < left.length; index++) {
    const value = left[index];
    while (runEnd < right.length && right[runEnd] <= value) runEnd++;
    while (runStart < runEnd && right[runStart] < value) runStart++;
    if (runStart < runEnd) similarity = checkedAdd(similarity, <i64>value * (runEnd - runStart));
  }
  return similarity;
}

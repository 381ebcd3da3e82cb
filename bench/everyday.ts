// Advent of Code 2024/01 as a TypeScript programmer would first write it: the simplest form, where
// each part reads the text again. docs/performance.md compares it with src/solvers/2024/day01.ts.

class Lists {
  left: i32[] = [];
  right: i32[] = [];
}

function read(input: string): Lists {
  const lists = new Lists();
  const lines = input.split("\n");
  for (let i = 0; i < lines.length; i++) {
    const words = lines[i].split("   ");
    lists.left.push(i32.parse(words[0]));
    lists.right.push(i32.parse(words[1]));
  }
  return lists;
}

export function part1(input: string): i32 {
  const lists = read(input);
  lists.left.sort((a, b) => a - b);
  lists.right.sort((a, b) => a - b);
  let distance = 0;
  for (let i = 0; i < lists.left.length; i++) distance += abs(lists.left[i] - lists.right[i]);
  return distance;
}

export function part2(input: string): i64 {
  const lists = read(input);
  const counts = new Map<i32, i32>();
  for (let i = 0; i < lists.right.length; i++) {
    const value = lists.right[i];
    counts.set(value, counts.has(value) ? counts.get(value) + 1 : 1);
  }
  let similarity: i64 = 0;
  for (let i = 0; i < lists.left.length; i++) {
    const value = lists.left[i];
    if (counts.has(value)) similarity += <i64>value * counts.get(value);
  }
  return similarity;
}

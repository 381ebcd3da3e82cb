// Splitting, sorting, and closures in map and reduce, on two columns of numbers.

function parse(input: string): { left: number[]; right: number[] } {
  const rows = input
    .trim()
    .split("\n")
    .map((line) => line.split("   ").map(Number));
  return { left: rows.map((row) => row[0]), right: rows.map((row) => row[1]) };
}

export function part1(input: string): number {
  const { left, right } = parse(input);
  left.sort((a, b) => a - b);
  right.sort((a, b) => a - b);
  return left.reduce((sum, value, i) => sum + Math.abs(value - right[i]), 0);
}

export function part2(input: string): number {
  const { left, right } = parse(input);
  const counts = new Map<number, number>();
  for (const value of right) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return left.map((value) => value * (counts.get(value) ?? 0)).reduce((a, b) => a + b, 0);
}

// Integers past 2^32: merges ranges of serial numbers, and works on their digits.

interface Range {
  from: number;
  to: number;
}

function parse(input: string): Range[] {
  return input
    .trim()
    .split("\n")
    .map((line) => {
      const [from, to] = line.split("-").map((text) => parseInt(text, 10));
      return { from, to };
    });
}

export function part1(input: string): number {
  let covered = 0;
  let reached = -1;
  for (const { from, to } of parse(input).sort((a, b) => a.from - b.from)) {
    covered += Math.max(0, to - Math.max(from - 1, reached));
    reached = Math.max(reached, to);
  }
  return covered;
}

function reversed(value: number): number {
  let result = 0;
  for (let rest = value; rest > 0; rest = Math.floor(rest / 10)) result = result * 10 + (rest % 10);
  return result;
}

export function part2(input: string): number {
  return parse(input).reduce(
    (sum, { from, to }) => (sum * 31 + reversed(from) + reversed(to)) % 99_999_999_999_973,
    0,
  );
}

// Until you write the real parts, these count the lines and measure the longest one.

export const title = "PUZZLE_ID";

export function parse(input: string): string[] {
  return input.split("\n");
}

export function part1(lines: string[]): number {
  return lines.length;
}

export function part2(lines: string[]): number {
  return Math.max(...lines.map((line) => line.length));
}

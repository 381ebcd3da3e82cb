// Regular expressions with numbered and named groups: finds instructions in noise.

export function part1(input: string): number {
  let total = 0;
  for (const [, a, b] of input.matchAll(/mul\((\d{1,3}),(\d{1,3})\)/g)) {
    total += Number(a) * Number(b);
  }
  return total;
}

export function part2(input: string): number {
  const instruction = /mul\((?<a>\d{1,3}),(?<b>\d{1,3})\)|do\(\)|don't\(\)/g;
  let enabled = true;
  let total = 0;
  for (const match of input.matchAll(instruction)) {
    if (match[0] === "do()") {
      enabled = true;
    } else if (match[0] === "don't()") {
      enabled = false;
    } else if (enabled) {
      const { a, b } = match.groups!;
      total += parseInt(a, 10) * parseInt(b, 10);
    }
  }
  return total;
}

// BigInt: composes affine maps modulo a 61-bit prime, and multiplies out a long product.

const PRIME = 2n ** 61n - 1n;

function parse(input: string): bigint[][] {
  return input
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(BigInt));
}

export function part1(input: string): bigint {
  const maps = parse(input);
  let value = 1n;
  for (let round = 0; round < 10; round++) {
    for (const [factor, offset] of maps) value = (value * factor + offset) % PRIME;
  }
  return value;
}

export function part2(input: string): number {
  const product = parse(input).reduce((total, [factor]) => total * factor, 1n);
  return [...product.toString()].reduce((sum, digit) => sum + Number(digit), 0);
}

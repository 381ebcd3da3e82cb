// JSON, and values of two types: weighs and sorts lists of numbers and lists.

type Item = number | Item[];

const parse = (input: string): Item[] =>
  input
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

function weigh(item: Item, depth: number): number {
  if (typeof item === "number") return item * depth;
  return item.reduce<number>((sum, inner) => sum + weigh(inner, depth + 1), 0);
}

function compare(a: Item, b: Item): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  const left = Array.isArray(a) ? a : [a];
  const right = Array.isArray(b) ? b : [b];
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const order = compare(left[i], right[i]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

export function part1(input: string): number {
  return weigh(parse(input), 0);
}

export function part2(input: string): number {
  return parse(input)
    .sort(compare)
    .reduce<number>((sum, item, rank) => sum + rank * JSON.stringify(item).length, 0);
}

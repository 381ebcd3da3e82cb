// No name here is AssemblyScript's own, so only its project says that 7 / 2 is 3.

export function part1(input: string): number {
  return input.length / 2;
}

// What tools/toolchain/compile/standard-fixes.ts corrects, a line each.

export function part1(input: string): string {
  const replaced = "a-a".replaceAll("a", input);
  const wide: i64[] = [5_000_000_000];
  const regrown: (string | null)[] = ["a", "b", "c"];
  const skipped = regrown.slice();
  regrown.length = 1;
  regrown.length = 3;
  skipped.length = 1;
  skipped[2] = "d";
  return [replaced, wide.join(), regrown.join(), skipped.join()].join("\n");
}

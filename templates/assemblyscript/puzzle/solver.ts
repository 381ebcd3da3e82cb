// Until you write the real parts, these count the lines and measure the longest one.

export const title = "PUZZLE_ID";

export function part1(input: string): i32 {
  return input.split("\n").length;
}

export function part2(input: string): i32 {
  const lines = input.split("\n");
  let longest = 0;
  for (let i = 0; i < lines.length; i++) longest = max(longest, lines[i].length);
  return longest;
}

// clang computes `all - far` once, before the loop, and then has no more use for `all`.

function countTo(length: i32): StaticArray<i32> {
  const all = new StaticArray<i32>(length);
  for (let index = 0; index < length; index++) all[index] = index;
  return all;
}

export function part1(input: string): i32 {
  const all = countTo(input.length);
  const far = input.charCodeAt(0);
  let total = 0;
  for (let index = 0; index < far + 16; index++) {
    __collect();
    if (index >= far) total += unchecked(all[index - far]);
  }
  return total;
}

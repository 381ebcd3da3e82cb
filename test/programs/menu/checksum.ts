// A solver with one part and no animation: its input's length and FNV-1a hash.

export function part1(input: Uint8Array): string {
  let hash: u32 = 0x811c9dc5;
  for (let index = 0; index < input.length; index++) hash = (hash ^ input[index]) * 0x01000193;
  return `${input.length} ${hash}`;
}

// What the differential programs share: seeded values in, and a digest of all they computed out.

let state: u64 = 1;
let digest: u32 = 0;

/** Each line of the input is an area, a seed and a number of rounds, and gets a line back. */
export function runTrials(input: string, round: (area: string) => void): string {
  const lines = input.split("\n");
  for (let index = 0; index < lines.length; index++) {
    const words = lines[index].split(" ");
    state = u64.parse(words[1]) * 0x9e3779b97f4a7c15 + 1;
    digest = 0;
    for (let left = i32.parse(words[2]); left > 0; left--) round(words[0]);
    lines[index] += ` ${digest}`;
  }
  return lines.join("\n");
}

/** Which NaN an operation gives is left open by Wasm, so all count as one. */
export function note<T>(value: T): void {
  if (isFloat<T>()) {
    const wide = <f64>value;
    note<u64>(isNaN(wide) ? 1 : reinterpret<u64>(wide));
  } else {
    digest = rotl<u32>((digest ^ <u32>value) * 0x9e3779b1, 13) + 1;
    if (sizeof<T>() === 8) note<u32>(<u32>(<u64>value >> 32));
  }
}

export function noteText(text: string): void {
  note(text.length);
  for (let index = 0; index < text.length; index++) note(text.charCodeAt(index));
}

export function noteBytes(address: usize, length: i32): void {
  for (let index = 0; index < length; index++) note(load<u8>(address + index));
}

export function bits(): u64 {
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  return state;
}

export function below(limit: i32): i32 {
  return <i32>(((bits() >> 32) * <u64>limit) >> 32);
}

/** Of any length, and often next to a power of two or an end of its range. */
export function integer(): i64 {
  const kind = below(4);
  let value = <i64>(bits() >> below(64));
  if (kind === 0) value = ((<i64>1) << below(64)) + below(5) - 2;
  if (kind === 1) value = ((<i64>below(5)) << 31) + ((<i64>below(2)) << 63) + below(5) - 2;
  return below(2) === 0 ? value : -value;
}

/** Often near 1, subnormal, huge or special, and with digits that end in a tie. */
export function float(): f64 {
  const kind = below(8);
  let exponent = 1023 + below(130) - 65;
  if (kind === 0) exponent = below(3);
  if (kind === 1) exponent = 2047 - below(3);
  if (kind === 2) exponent = below(2048);
  if (kind === 3) exponent = 1023 + below(8) - 4;
  const digits = below(2) === 0 ? bits() : (<u64>integer()) << below(64);
  const value = reinterpret<f64>(((<u64>exponent) << 52) | (digits >> 12));
  if (isNaN(value)) return NaN;
  return below(2) === 0 ? value : -value;
}

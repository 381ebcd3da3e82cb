// The halves of a double. The elementary functions choose their ranges by the high one.

export function highWord(x: f64): i32 {
  return <i32>(reinterpret<u64>(x) >> 32);
}

export function highMagnitude(x: f64): i32 {
  return highWord(x) & 0x7fffffff;
}

export function ofHighWord(high: i32): f64 {
  return reinterpret<f64>((<u64>(<u32>high)) << 32);
}

export function withHighWord(x: f64, high: i32): f64 {
  return reinterpret<f64>(((<u64>(<u32>high)) << 32) | <u64>(<u32>reinterpret<u64>(x)));
}

/** The leading 21 bits, so that a product of two such numbers is exact. */
export function head(x: f64): f64 {
  return ofHighWord(highWord(x));
}

/** `exponent` is from -1022 to 1023. */
export function twoTo(exponent: i32): f64 {
  return ofHighWord((exponent + 1023) << 20);
}

/** `x` is near 1. The result is rounded once, even if it is subnormal. */
export function timesTwoTo(x: f64, exponent: i32): f64 {
  const half = exponent >> 1;
  return x * twoTo(half) * twoTo(exponent - half);
}

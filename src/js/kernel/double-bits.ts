// A finite double is its significand times two to the power of its scale.

const FRACTION_BITS = 52;
export const HIDDEN_BIT: u64 = 1 << 52;
/** That of the subnormal numbers. */
export const MIN_SCALE = -1074;
const MAX_SCALE = 971;

function exponentField(double: f64): i32 {
  return <i32>(reinterpret<u64>(double) >> FRACTION_BITS) & 0x7ff;
}

export function isFiniteDouble(double: f64): bool {
  return exponentField(double) !== 0x7ff;
}

export function hasSignBit(double: f64): bool {
  return reinterpret<i64>(double) < 0;
}

export function significandOf(double: f64): u64 {
  const fraction = reinterpret<u64>(double) & (HIDDEN_BIT - 1);
  return exponentField(double) === 0 ? fraction : fraction | HIDDEN_BIT;
}

export function scaleOf(double: f64): i32 {
  return max(exponentField(double) - 1, 0) + MIN_SCALE;
}

/**
 * The double nearest to `bits` times 2^`scale`. `bits` is at least 2^55, and odd if it stands for
 * a number that lies between it and a neighbour.
 */
export function nearestDouble(bits: u64, scale: i32): f64 {
  const dropped = max(11 - <i32>clz(bits), MIN_SCALE - scale);
  if (dropped > 64) return 0;
  if (scale + dropped > MAX_SCALE) return Infinity;
  const kept = (bits >> (dropped - 1)) >> 1;
  const roundsUp = bits << (64 - dropped) > (1 << 63) - (kept & 1);
  const field = <u64>(scale + dropped - MIN_SCALE);
  return reinterpret<f64>((field << FRACTION_BITS) + kept + <u64>roundsUp);
}

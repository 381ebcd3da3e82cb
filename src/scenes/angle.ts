// Sines without floating point, which the ARM9 has only in software.

export const FULL_TURN = 1024;
/** Sines and cosines are scaled by two to this power. */
export const SINE_BITS = 12;

const HALF_TURN = FULL_TURN / 2;

/** Bhaskara's approximation, which is within 0.002. */
export function sine(angle: i32): i32 {
  const within = angle & (HALF_TURN - 1);
  const arch = within * (HALF_TURN - within);
  const size = (arch << (SINE_BITS + 2)) / ((5 * HALF_TURN * HALF_TURN) / 4 - arch);
  return angle & HALF_TURN ? -size : size;
}

export function cosine(angle: i32): i32 {
  return sine(angle + FULL_TURN / 4);
}

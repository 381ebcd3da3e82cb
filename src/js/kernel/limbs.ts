// Natural numbers as rows of 32-bit limbs, the lowest first. A target may be one of the operands.

export function limb(row: usize, index: i32): u32 {
  return load<u32>(row + ((<usize>index) << 2));
}

export function setLimb(row: usize, index: i32, value: u32): void {
  store<u32>(row + ((<usize>index) << 2), value);
}

/** -1, 0 or 1. */
export function compareLimbs(a: usize, b: usize, count: i32): i32 {
  while (count-- > 0) {
    if (limb(a, count) !== limb(b, count)) return limb(a, count) < limb(b, count) ? -1 : 1;
  }
  return 0;
}

/** Gives the carry. */
export function addLimbs(target: usize, a: usize, b: usize, count: i32): u32 {
  let carry: u32 = 0;
  for (let i = 0; i < count; i++) {
    const sum = <u64>limb(a, i) + limb(b, i) + carry;
    setLimb(target, i, <u32>sum);
    carry = <u32>(sum >> 32);
  }
  return carry;
}

/** Gives the borrow. */
export function subtractLimbs(target: usize, a: usize, b: usize, count: i32): u32 {
  let borrow: u32 = 0;
  for (let i = 0; i < count; i++) {
    const difference = <u64>limb(a, i) - limb(b, i) - borrow;
    setLimb(target, i, <u32>difference);
    borrow = <u32>(difference >> 63);
  }
  return borrow;
}

/** Multiplies the row and adds `carry` to it. Gives the limb that overflows. */
export function scaleLimbs(row: usize, count: i32, factor: u32, carry: u32): u32 {
  for (let i = 0; i < count; i++) {
    const product = <u64>limb(row, i) * factor + carry;
    setLimb(row, i, <u32>product);
    carry = <u32>(product >> 32);
  }
  return carry;
}

/** `base` is at most 16, and the row has room. An exponent below 1 changes nothing. */
export function scaleByPower(row: usize, count: i32, base: u32, exponent: i32): void {
  while (exponent > 0) {
    let factor: u32 = 1;
    for (; exponent > 0 && factor < 1 << 28; exponent--) factor *= base;
    scaleLimbs(row, count, factor, 0);
  }
}

export function bitLength(row: usize, count: i32): i32 {
  while (count > 0 && limb(row, count - 1) === 0) count--;
  return count === 0 ? 0 : 32 * count - <i32>clz(limb(row, count - 1));
}

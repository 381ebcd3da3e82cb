/** A number that is divided by many times. The ARM9 multiplies far sooner than it divides. */
@final
export class Divisor {
  /** The largest quotient of 32 bits. */
  private readonly reciprocal: u32;
  /** The divisor is an odd number, whose inverse modulo 2^32 this is, times 2 to the `twos`. */
  private readonly inverse: u32;
  private readonly twos: u32;

  constructor(readonly value: u32) {
    const odd = value >> ctz(value);
    let inverse = odd;
    // Each of Newton's steps doubles the bits that are right.
    while (inverse * odd !== 1) inverse *= 2 - inverse * odd;
    this.reciprocal = u32.MAX_VALUE / value;
    this.inverse = inverse;
    this.twos = ctz(value);
  }

  /** For a multiple this is the quotient. All the small values being taken, the others get large. */
  divides(dividend: u32): bool {
    return rotr<u32>(dividend * this.inverse, this.twos) <= this.reciprocal;
  }

  /** The remainder. */
  reduce(dividend: u64): u32 {
    if (dividend >> 32 !== 0) return <u32>(dividend % this.value);
    // This quotient is right, or one short.
    const quotient = <u32>((<u64>this.reciprocal * <u32>dividend) >> 32);
    const rest = <u32>dividend - quotient * this.value;
    return rest >= this.value ? rest - this.value : rest;
  }
}

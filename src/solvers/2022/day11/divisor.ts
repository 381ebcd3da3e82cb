/** A number that is divided by many times. The ARM9 multiplies far sooner than it divides. */
@final
export class Divisor {
  /** 1 over the divisor in 64-bit fixed point, just too low. */
  private readonly reciprocal: u64;

  constructor(readonly value: u32) {
    this.reciprocal = u64.MAX_VALUE / value;
  }

  /** The product wraps round to the quotient's fraction, which is tiny only for a multiple. */
  divides(dividend: u32): bool {
    return (this.reciprocal + 1) * dividend <= this.reciprocal;
  }

  remainder(dividend: u32): u32 {
    // This quotient is right, or one short.
    const quotient = <u32>(((this.reciprocal >> 32) * dividend) >> 32);
    const rest = dividend - quotient * this.value;
    return rest >= this.value ? rest - this.value : rest;
  }
}

import { List } from "tinsel-ds/puzzle";

/**
 * A worry level that may outgrow any integer type, as digits in a base that is a multiple of 3 and
 * of every monkey's divisor. The lowest digit then settles any test, and a higher one takes at
 * least a division by 3 for each place to have an effect on it. So with one more digit kept than
 * there are inspections, every test comes out as it would for the whole number.
 */
@final
export class Worry {
  private digits: List<u32> = new List<u32>();
  private spare: List<u32> = new List<u32>();

  constructor(
    private readonly base: u32,
    private readonly digitsKept: i32,
  ) {}

  get lowestDigit(): u32 {
    return this.digits[0];
  }

  reset(level: u32): void {
    this.digits.clear();
    this.digits.push(0);
    this.multiplyAndAdd(0, level);
  }

  multiplyAndAdd(factor: u32, addend: u32): void {
    const digits = this.digits;
    let carry = <u64>addend;
    for (let place = 0; place < digits.length; place++) {
      carry = this.put(digits, place, <u64>digits[place] * factor + carry);
    }
    while (carry !== 0 && digits.length < this.digitsKept) {
      digits.push(0);
      carry = this.put(digits, digits.length - 1, carry);
    }
  }

  square(): void {
    const digits = this.digits;
    const product = this.spare;
    const length = min(2 * digits.length, this.digitsKept);
    product.clear();
    while (product.length < length) product.push(0);
    for (let shift = 0; shift < digits.length; shift++) {
      const end = min(shift + digits.length, length);
      let carry: u64 = 0;
      for (let place = shift; place < end; place++) {
        const term = <u64>digits[shift] * digits[place - shift];
        carry = this.put(product, place, term + product[place] + carry);
      }
      if (end < length) product[end] = <u32>carry;
    }
    this.digits = product;
    this.spare = digits;
  }

  /** Rounds down. */
  divideByThree(): void {
    const digits = this.digits;
    let remainder: u32 = 0;
    for (let place = digits.length - 1; place >= 0; place--) {
      const digit = digits[place];
      digits[place] = remainder * (this.base / 3) + digit / 3;
      remainder = digit % 3;
    }
    while (digits.length > 1 && digits.last === 0) digits.pop();
  }

  /** Stores the lowest digit of `value`, and gives the carry. */
  private put(digits: List<u32>, place: i32, value: u64): u64 {
    const carry: u64 = value < <u64>this.base ? 0 : value / this.base;
    digits[place] = <u32>(value - carry * this.base);
    return carry;
  }
}

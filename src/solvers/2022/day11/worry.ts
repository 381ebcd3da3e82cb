import { List } from "tinsel-ds/puzzle";
import { TERNARY_BASE, TERNARY_PLACES, Troop } from "./troop";

/**
 * A worry level that may outgrow any integer type, as two remainders. One is by the part of the
 * monkeys' divisors that 3 does not divide. The other is by a power of 3, and tells what each
 * division by 3 rounds off. That uses up a ternary place, so with a place kept for each inspection
 * to come, every test comes out as it would for the whole number.
 */
@final
export class Worry {
  /** The remainder by `troop.withoutThrees`. */
  rest: u32 = 0;
  /** In base `TERNARY_BASE`, lowest first. */
  private digits: List<u32> = new List<u32>();
  private spare: List<u32> = new List<u32>();
  private digitsKept: i32 = 0;

  constructor(private readonly troop: Troop) {}

  get lowestDigit(): u32 {
    return this.digits[0];
  }

  reset(level: u32): void {
    this.digits.clear();
    this.digits.push(level);
    this.rest = this.troop.withoutThrees.reduce(level);
  }

  /** No more than this many inspections are to come. */
  keepEnoughFor(inspections: i32): void {
    this.digitsKept = (inspections + 2 * TERNARY_PLACES - 1) / TERNARY_PLACES;
    while (this.digits.length > this.digitsKept) this.digits.pop();
  }

  multiplyAndAdd(factor: u32, addend: u32): void {
    const digits = this.digits;
    this.rest = this.troop.withoutThrees.reduce(<u64>this.rest * factor + addend);
    let carry = <u64>addend;
    for (let place = 0; place < digits.length; place++) {
      carry = put(digits, place, <u64>digits[place] * factor + carry);
    }
    if (carry !== 0 && digits.length < this.digitsKept) digits.push(<u32>carry);
  }

  square(): void {
    const digits = this.digits;
    const product = this.spare;
    const length = min(2 * digits.length, this.digitsKept);
    this.rest = this.troop.withoutThrees.reduce(<u64>this.rest * this.rest);
    product.clear();
    while (product.length < length) product.push(0);
    for (let shift = 0; shift < digits.length; shift++) {
      const end = min(shift + digits.length, length);
      let carry: u64 = 0;
      for (let place = shift; place < end; place++) {
        const term = <u64>digits[shift] * digits[place - shift];
        carry = put(product, place, term + product[place] + carry);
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
      digits[place] = remainder * (TERNARY_BASE / 3) + digit / 3;
      remainder = digit % 3;
    }
    while (digits.length > 1 && digits.last === 0) digits.pop();

    // Of any three numbers that lie a modulus apart, one leaves the same remainder by 3.
    let rest = this.rest;
    while (rest % 3 !== remainder) rest += this.troop.withoutThrees.value;
    this.rest = rest / 3;
  }
}

/** Stores the lowest digit of `value`, and gives the carry. */
function put(digits: List<u32>, place: i32, value: u64): u64 {
  const carry: u64 = value < <u64>TERNARY_BASE ? 0 : value / TERNARY_BASE;
  digits[place] = <u32>(value - carry * TERNARY_BASE);
  return carry;
}

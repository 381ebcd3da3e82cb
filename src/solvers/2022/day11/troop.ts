import { Char, gcd, List, lcm, Scanner } from "tinsel-ds/puzzle";
import { Divisor } from "./divisor";

const MAX_MONKEYS = 32;

/** The largest power of 3 that fits in 32 bits. */
export const TERNARY_PLACES = 20;
export const TERNARY_BASE: u32 = 3_486_784_401;

const ONE = new Divisor(1);

@final
export class Monkey {
  readonly items: List<u32> = new List<u32>();
  /** The operation squares, or else multiplies by `factor` and adds `addend`. */
  squares: bool = false;
  factor: u32 = 1;
  addend: u32 = 0;
  divisor: Divisor = ONE;
  /** The divisor's factors: its power of 3, and the rest. */
  threes: Divisor = ONE;
  withoutThrees: Divisor = ONE;
  ifDivisible: i32 = 0;
  otherwise: i32 = 0;
  /** Of the item that is being followed. */
  inspections: i32 = 0;
}

export class Troop {
  readonly monkeys: List<Monkey> = new List<Monkey>();
  /** The least common multiple of 3 and the divisors. */
  modulus: Divisor = new Divisor(3);
  withoutThrees: Divisor = ONE;
}

export function readTroop(scanner: Scanner): Troop {
  const troop = new Troop();
  // Six lines a monkey and a blank one between. A last monkey that is cut short counts too.
  const count = max(2, (scanner.linesLeft() + 6) / 7);
  for (let index = 0; index < count; index++) {
    if (index > 0) scanner.expectBlankLine();
    if (index === MAX_MONKEYS) scanner.fail(`there are more than ${MAX_MONKEYS} monkeys`);
    scanner.expectText(`Monkey ${index}:\n`);
    const monkey = new Monkey();
    readItems(scanner, monkey);
    readOperation(scanner, monkey);

    readLabel(scanner, "Test: divisible by ");
    monkey.divisor = new Divisor(scanner.unsigned(1));
    monkey.threes = new Divisor(<u32>gcd(monkey.divisor.value, TERNARY_BASE));
    monkey.withoutThrees = new Divisor(monkey.divisor.value / monkey.threes.value);
    const modulus = lcm(troop.modulus.value, monkey.divisor.value);
    if (modulus > <i64>u32.MAX_VALUE) scanner.fail("the divisors' common multiple exceeds 32 bits");
    troop.modulus = new Divisor(<u32>modulus);
    scanner.endLine();

    monkey.ifDivisible = readTarget(scanner, "If true: throw to monkey ", index, count);
    monkey.otherwise = readTarget(scanner, "If false: throw to monkey ", index, count);
    troop.monkeys.push(monkey);
  }
  const modulus = troop.modulus.value;
  troop.withoutThrees = new Divisor(modulus / <u32>gcd(modulus, TERNARY_BASE));
  return troop;
}

function readLabel(scanner: Scanner, label: string): void {
  scanner.skipSpaces();
  scanner.expectText(label);
}

function readItems(scanner: Scanner, monkey: Monkey): void {
  readLabel(scanner, "Starting items:");
  if (scanner.accept(Char.Space)) {
    do monkey.items.push(scanner.unsigned());
    while (scanner.acceptText(", "));
  }
  scanner.endLine();
}

function readOperation(scanner: Scanner, monkey: Monkey): void {
  readLabel(scanner, "Operation: new = old ");
  const multiplies = scanner.oneOf("+*") === 1;
  scanner.expect(Char.Space);
  if (!scanner.acceptText("old")) {
    if (multiplies) monkey.factor = scanner.unsigned();
    else monkey.addend = scanner.unsigned();
  } else if (multiplies) monkey.squares = true;
  else monkey.factor = 2;
  scanner.endLine();
}

function readTarget(scanner: Scanner, label: string, thrower: i32, count: i32): i32 {
  readLabel(scanner, label);
  const target = scanner.unsigned(0, count - 1);
  if (target === thrower) scanner.fail("a monkey cannot throw to itself");
  scanner.endLine();
  return target;
}

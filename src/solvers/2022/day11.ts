// Monkeys throw items about. Items never affect each other, so each is followed alone. In part 2
// only its worry modulo all the divisors matters, so its state comes round again, as a rule within
// a few hundred rounds. Brent's method finds that loop, and whole laps of it are multiplied out.

import { Char, checkedMultiply, List, lcm, radixSort, Scanner } from "tinsel-ds/puzzle";
import { Worry } from "./day11/worry";

export const title = "Monkey in the Middle";

const MAX_MONKEYS = 32;

class Monkey {
  readonly items: List<u32> = new List<u32>();
  /** The operation squares, or else multiplies by `factor` and adds `addend`. */
  squares: bool = false;
  factor: u32 = 1;
  addend: u32 = 0;
  divisor: u32 = 1;
  ifDivisible: i32 = 0;
  otherwise: i32 = 0;

  target(worry: u32): i32 {
    return worry % this.divisor === 0 ? this.ifDivisible : this.otherwise;
  }
}

class Troop {
  readonly monkeys: List<Monkey> = new List<Monkey>();
  /** The least common multiple of 3 and the divisors. */
  modulus: u32 = 3;
}

export function parse(input: Uint8Array): Troop {
  const scanner = new Scanner(input);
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
    monkey.divisor = scanner.unsigned(1);
    const modulus = lcm(troop.modulus, monkey.divisor);
    if (modulus > <i64>u32.MAX_VALUE) scanner.fail("the divisors' common multiple exceeds 32 bits");
    troop.modulus = <u32>modulus;
    scanner.endLine();

    monkey.ifDivisible = readTarget(scanner, "If true: throw to monkey ", index, count);
    monkey.otherwise = readTarget(scanner, "If false: throw to monkey ", index, count);
    troop.monkeys.push(monkey);
  }
  return troop;
}

export function part1(troop: Troop): i64 {
  const rounds = 20;
  const monkeys = troop.monkeys;
  const inspections = new StaticArray<i64>(monkeys.length);
  const worry = new Worry(troop.modulus, rounds * monkeys.length + 1);
  for (let first = 0; first < monkeys.length; first++) {
    const items = monkeys[first].items;
    for (let item = 0; item < items.length; item++) {
      worry.reset(items[item]);
      for (let round = 0, holder = first; round < rounds; ) {
        const monkey = monkeys[holder];
        inspections[holder]++;
        if (monkey.squares) worry.square();
        else worry.multiplyAndAdd(monkey.factor, monkey.addend);
        worry.divideByThree();
        const target = monkey.target(worry.lowestDigit);
        if (target < holder) round++;
        holder = target;
      }
    }
  }
  return monkeyBusiness(inspections);
}

export function part2(troop: Troop): i64 {
  const monkeys = troop.monkeys;
  const inspections = new StaticArray<i64>(monkeys.length);
  for (let first = 0; first < monkeys.length; first++) {
    const items = monkeys[first].items;
    for (let index = 0; index < items.length; index++) {
      follow(new Item(troop, first, items[index]), 10_000, inspections);
    }
  }
  return monkeyBusiness(inspections);
}

/** An item whose worry is never divided. */
class Item {
  /** Inspections by each monkey since the last `report`. */
  private readonly counts: StaticArray<i32>;

  constructor(
    private readonly troop: Troop,
    public holder: i32,
    public worry: u32,
  ) {
    this.counts = new StaticArray<i32>(troop.monkeys.length);
  }

  /** A round ends for an item when it goes to a monkey that has had its turn. */
  playRound(): void {
    const monkeys = this.troop.monkeys;
    const modulus = this.troop.modulus;
    let worry = this.worry;
    let holder = this.holder;
    for (let thrower = -1; thrower < holder; ) {
      thrower = holder;
      const monkey = monkeys[thrower];
      this.counts[thrower]++;
      const level = <u64>worry * (monkey.squares ? worry : monkey.factor) + monkey.addend;
      worry = <u32>level;
      if (level >> 32 !== 0) worry = <u32>(level % modulus);
      else if (worry >= modulus) worry %= modulus;
      holder = monkey.target(worry);
    }
    this.worry = worry;
    this.holder = holder;
  }

  /** Moves the counts to `inspections`, `times` over. */
  report(inspections: StaticArray<i64>, times: i32): void {
    for (let monkey = 0; monkey < inspections.length; monkey++) {
      inspections[monkey] += this.counts[monkey] * times;
      this.counts[monkey] = 0;
    }
  }
}

function follow(item: Item, rounds: i32, inspections: StaticArray<i64>): void {
  let roundsLeft = rounds;
  for (let longestLap = 1; roundsLeft > 0; longestLap *= 2) {
    const holder = item.holder;
    const worry = item.worry;
    const limit = min(longestLap, roundsLeft);
    let lap = 0;
    let closed = false;
    while (lap < limit && !closed) {
      item.playRound();
      lap++;
      closed = item.worry === worry && item.holder === holder;
    }
    const laps = closed ? roundsLeft / lap : 1;
    item.report(inspections, laps);
    roundsLeft -= laps * lap;
  }
}

function monkeyBusiness(inspections: StaticArray<i64>): i64 {
  radixSort<i64>(inspections);
  return checkedMultiply(inspections[inspections.length - 1], inspections[inspections.length - 2]);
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

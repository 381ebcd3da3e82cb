// Monkeys throw items about. Items never affect each other, so each is followed alone. In part 2
// only its worry modulo all the divisors matters, so its state comes round again, as a rule within
// a few hundred rounds. Brent's method finds that loop, and whole laps of it are multiplied out.

import { checkedMultiply, radixSort, Scanner } from "tinsel-ds/puzzle";
import { readTroop, Troop } from "./day11/troop";
import { Worry } from "./day11/worry";

export const title = "Monkey in the Middle";

export function parse(input: Uint8Array): Troop {
  return readTroop(new Scanner(input));
}

export function part1(troop: Troop): i64 {
  const rounds = 20;
  const monkeys = troop.monkeys;
  const inspections = new StaticArray<i64>(monkeys.length);
  const worry = new Worry(troop.modulus.value, rounds * monkeys.length + 1);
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
      worry = level >> 32 === 0 ? modulus.remainder(<u32>level) : <u32>(level % modulus.value);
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

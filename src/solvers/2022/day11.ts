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
  const worry = new Worry(troop);
  for (let first = 0; first < monkeys.length; first++) {
    const items = monkeys[first].items;
    for (let item = 0; item < items.length; item++) {
      worry.reset(items[item]);
      for (let round = 0, holder = first; round < rounds; ) {
        const monkey = monkeys[holder];
        inspections[holder]++;
        worry.keepEnoughFor((rounds - round) * monkeys.length - holder);
        if (monkey.squares) worry.square();
        else worry.multiplyAndAdd(monkey.factor, monkey.addend);
        worry.divideByThree();
        const isDivisible =
          monkey.threes.divides(worry.lowestDigit) && monkey.withoutThrees.divides(worry.rest);
        const target = isDivisible ? monkey.ifDivisible : monkey.otherwise;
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
@final
class Item {
  /** Whether the last `play` ended as it began. */
  hasLooped: bool = false;

  constructor(
    private readonly troop: Troop,
    private holder: i32,
    private worry: u32,
  ) {}

  /**
   * Plays until the item is as it was, or for `most` rounds, and says how many. A round ends for an
   * item when it goes to a monkey that has had its turn.
   */
  play(most: i32): i32 {
    const monkeys = this.troop.monkeys.items;
    const modulus = this.troop.modulus;
    let worry = this.worry;
    let holder = this.holder;
    let rounds = 0;
    while (true) {
      const thrower = holder;
      const monkey = unchecked(monkeys[thrower]);
      monkey.inspections++;
      worry = modulus.reduce(<u64>worry * (monkey.squares ? worry : monkey.factor) + monkey.addend);
      holder = monkey.divisor.divides(worry) ? monkey.ifDivisible : monkey.otherwise;
      if (holder > thrower) continue;
      if (++rounds === most || (worry === this.worry && holder === this.holder)) break;
    }
    this.hasLooped = worry === this.worry && holder === this.holder;
    this.worry = worry;
    this.holder = holder;
    return rounds;
  }

  /** Moves the monkeys' counts to `inspections`, `times` over. */
  report(inspections: StaticArray<i64>, times: i32): void {
    for (let index = 0; index < inspections.length; index++) {
      const monkey = this.troop.monkeys[index];
      inspections[index] += monkey.inspections * times;
      monkey.inspections = 0;
    }
  }
}

function follow(item: Item, rounds: i32, inspections: StaticArray<i64>): void {
  let roundsLeft = rounds;
  for (let longestLap = 1; roundsLeft > 0; longestLap *= 2) {
    const lap = item.play(min(longestLap, roundsLeft));
    const laps = item.hasLooped ? roundsLeft / lap : 1;
    item.report(inspections, laps);
    roundsLeft -= laps * lap;
  }
}

function monkeyBusiness(inspections: StaticArray<i64>): i64 {
  radixSort<i64>(inspections);
  return checkedMultiply(inspections[inspections.length - 1], inspections[inspections.length - 2]);
}

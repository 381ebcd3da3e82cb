// After every press, all the robots nearer the human are back on A. So the cost of going from one
// key to another and pressing it depends only on those two keys and on the depth, and each depth
// is a table of 25 costs made from the one before. A best route never zigzags, as repeating a key
// costs a single press: it goes across and then up or down, or the other way round.

import { Char, checkedAdd, checkedMultiply, isDigit, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Keypad Conundrum";

// Keypads, row by row. A key is its index here.
const NUMBER_PAD = "789456123 0A";
const NUMBER_GAP = 9;
const NUMBER_A = 11;
const COLUMNS = 3;

enum Arrow {
  Gap = 0,
  Up = 1,
  A = 2,
  Left = 3,
  Down = 4,
  Right = 5,
}
const ARROW_KEYS = 6;

/** At `from * ARROW_KEYS + to`: the human's presses to move between two keys and press the second. */
type Costs = StaticArray<i64>;

class Code {
  readonly keys: List<i32> = new List<i32>(4);
  value: i64 = 0;
}

export function parse(input: Uint8Array): List<Code> {
  const scanner = new Scanner(input);
  const codes = new List<Code>();
  while (!scanner.atEnd) {
    const code = new Code();
    const start = scanner.position;
    code.value = scanner.unsigned64();
    scanner.position = start;
    while (isDigit(scanner.peek())) code.keys.push(scanner.oneOf(NUMBER_PAD));
    scanner.expect(Char.UpperA);
    code.keys.push(NUMBER_A);
    scanner.endLine();
    codes.push(code);
  }
  return codes;
}

export function part1(codes: List<Code>): i64 {
  return complexity(codes, 2);
}

export function part2(codes: List<Code>): i64 {
  return complexity(codes, 25);
}

function complexity(codes: List<Code>, robots: i32): i64 {
  let costs = new StaticArray<i64>(ARROW_KEYS * ARROW_KEYS).fill(1);
  for (let robot = 0; robot < robots; robot++) costs = oneRobotDeeper(costs);

  let sum: i64 = 0;
  for (let index = 0; index < codes.length; index++) {
    const keys = codes[index].keys;
    let presses: i64 = 0;
    for (let key = 0; key < keys.length; key++) {
      const from = key === 0 ? NUMBER_A : keys[key - 1];
      presses = checkedAdd(presses, pressCost(costs, from, keys[key], NUMBER_GAP), index + 1);
    }
    sum = checkedAdd(sum, checkedMultiply(presses, codes[index].value, index + 1), index + 1);
  }
  return sum;
}

function oneRobotDeeper(costs: Costs): Costs {
  const deeper = new StaticArray<i64>(costs.length);
  for (let from: i32 = Arrow.Up; from < ARROW_KEYS; from++) {
    for (let to: i32 = Arrow.Up; to < ARROW_KEYS; to++) {
      deeper[from * ARROW_KEYS + to] = pressCost(costs, from, to, Arrow.Gap);
    }
  }
  return deeper;
}

/** The cheaper of the two routes between keys of a pad, of those whose corner is not its `gap`. */
function pressCost(costs: Costs, from: i32, to: i32, gap: i32): i64 {
  const dx = (to % COLUMNS) - (from % COLUMNS);
  const dy = to / COLUMNS - from / COLUMNS;
  const across = dx < 0 ? Arrow.Left : Arrow.Right;
  const along = dy < 0 ? Arrow.Up : Arrow.Down;
  let best = i64.MAX_VALUE;
  if (from + dx !== gap) best = routeCost(costs, across, abs(dx), along, abs(dy));
  if (to - dx !== gap) best = min(best, routeCost(costs, along, abs(dy), across, abs(dx)));
  return best;
}

/** From A: one arrow some times, another some times, then A. */
function routeCost(costs: Costs, first: i32, firstTimes: i32, second: i32, secondTimes: i32): i64 {
  let cost: i64 = 0;
  let at: i32 = Arrow.A;
  for (let press = 0; press < firstTimes + secondTimes; press++) {
    const key = press < firstTimes ? first : second;
    cost += costs[at * ARROW_KEYS + key];
    at = key;
  }
  return cost + costs[at * ARROW_KEYS + Arrow.A];
}

// Claw machines with two buttons: two equations in two unknowns, which Cramer's rule solves at
// once. Buttons that move the claw along the same line leave a choice; then the button that is
// dearer by the distance is pressed as seldom as will do.

import { checkedAdd, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Claw Contraption";

const COST_A = 3;
const COST_B = 1;
const MOST_PRESSES: i64 = 100;
const PRIZE_OFFSET: i64 = 10_000_000_000_000;
/** These keep every product within 64 bits. */
const LONGEST_MOVE = 99_999;
const FARTHEST_PRIZE = PRIZE_OFFSET;
const LINES_PER_MACHINE = 4;

class Button {
  constructor(
    readonly x: i32,
    readonly y: i32,
    readonly cost: i32,
  ) {}

  get reach(): i32 {
    return this.x + this.y;
  }
}

class Machine {
  constructor(
    readonly a: Button,
    readonly b: Button,
    readonly prizeX: i64,
    readonly prizeY: i64,
  ) {}
}

export function parse(input: Uint8Array): List<Machine> {
  const scanner = new Scanner(input);
  const machines = new List<Machine>();
  do {
    const a = readButton(scanner, "Button A: X+", COST_A);
    const b = readButton(scanner, "Button B: X+", COST_B);
    scanner.expectText("Prize: X=");
    const x = scanner.unsigned64(0, FARTHEST_PRIZE);
    scanner.expectText(", Y=");
    machines.push(new Machine(a, b, x, scanner.unsigned64(0, FARTHEST_PRIZE)));
    scanner.endLine();
  } while (scanner.acceptBlankLine());
  if (!scanner.atEnd) scanner.expectBlankLine();
  return machines;
}

export function part1(machines: List<Machine>): i64 {
  return totalCost(machines, 0, MOST_PRESSES);
}

export function part2(machines: List<Machine>): i64 {
  // No prize is far enough away to take more presses than this.
  return totalCost(machines, PRIZE_OFFSET, FARTHEST_PRIZE + PRIZE_OFFSET);
}

function readButton(scanner: Scanner, opening: string, cost: i32): Button {
  scanner.expectText(opening);
  const x = scanner.unsigned(0, LONGEST_MOVE);
  scanner.expectText(", Y+");
  const button = new Button(x, scanner.unsigned(0, LONGEST_MOVE), cost);
  if (button.reach === 0) scanner.fail("the button does not move the claw");
  scanner.endLine();
  return button;
}

function totalCost(machines: List<Machine>, offset: i64, mostPresses: i64): i64 {
  let total: i64 = 0;
  for (let index = 0; index < machines.length; index++) {
    const machine = machines[index];
    const x = machine.prizeX + offset;
    const y = machine.prizeY + offset;
    const cost = leastCost(machine.a, machine.b, x, y, mostPresses);
    total = checkedAdd(total, cost, index * LINES_PER_MACHINE + 1);
  }
  return total;
}

/** 0 if the prize cannot be won. */
function leastCost(a: Button, b: Button, x: i64, y: i64, mostPresses: i64): i64 {
  const determinant = <i64>a.x * b.y - <i64>a.y * b.x;
  const scaledA = x * b.y - y * b.x;
  const scaledB = y * a.x - x * a.y;
  if (determinant === 0) {
    if (scaledA !== 0) return 0;
    const isADearer = a.cost * b.reach > b.cost * a.reach;
    return leastCostInLine(isADearer ? a : b, isADearer ? b : a, x + y, mostPresses);
  }
  const pressesA = scaledA / determinant;
  if (<u64>pressesA > <u64>mostPresses || pressesA * determinant !== scaledA) return 0;
  const pressesB = scaledB / determinant;
  if (<u64>pressesB > <u64>mostPresses || pressesB * determinant !== scaledB) return 0;
  return pressesA * a.cost + pressesB * b.cost;
}

function leastCostInLine(dear: Button, cheap: Button, distance: i64, mostPresses: i64): i64 {
  const beyondCheap = max<i64>(distance - mostPresses * cheap.reach, 0);
  const fewest = (beyondCheap + dear.reach - 1) / dear.reach;
  // The remainder that is left for the cheap button repeats after `cheap.reach` presses.
  const most = min(min(mostPresses, distance / dear.reach), fewest + cheap.reach - 1);
  for (let presses = fewest; presses <= most; presses++) {
    const rest = distance - presses * dear.reach;
    if (rest % cheap.reach === 0) return presses * dear.cost + (rest / cheap.reach) * cheap.cost;
  }
  return 0;
}

// Monkeys yell the parts of an expression. Part 1 works it out with a stack of its own, since the
// chain of monkeys may be long, and notes who depends on the human. Part 2 needs no search: it
// walks from the root down to the human, undoing one operation at each step.

import {
  Char,
  checkedAdd,
  checkedMultiply,
  checkedSubtract,
  inputError,
  isDigit,
  List,
  Names,
  Scanner,
} from "tinsel-ds/puzzle";

export const title = "Monkey Math";

/** The first four are in the order of `OPERATORS`. */
enum Job {
  Add = 0,
  Subtract = 1,
  Multiply = 2,
  Divide = 3,
  Yell = 4,
  Missing = 5,
}

const OPERATORS = "+-*/";

@final
class Monkey {
  job: Job = Job.Missing;
  left: i32 = 0;
  right: i32 = 0;
  value: i64 = 0;
  waiting: bool = false;
  known: bool = false;
  needsHuman: bool = false;

  /** `line` is that of its job, or of its first mention while it has none. */
  constructor(public line: i32) {}
}

class Troop {
  readonly monkeys: List<Monkey> = new List<Monkey>();
  readonly names: Names = new Names();

  readName(scanner: Scanner, line: i32): i32 {
    const id = scanner.name(this.names);
    if (id === this.monkeys.length) this.monkeys.push(new Monkey(line));
    return id;
  }

  named(name: string): Monkey {
    const id = this.names.find(name);
    if (id < 0) inputError(1, `no monkey is named ${name}`);
    return this.monkeys[id];
  }
}

export function parse(input: Uint8Array): Troop {
  const scanner = new Scanner(input);
  const troop = new Troop();
  const monkeys = troop.monkeys;
  for (let line = 1; !scanner.atEnd; line++) {
    const id = troop.readName(scanner, line);
    const monkey = monkeys[id];
    scanner.expectText(": ");
    if (monkey.job !== Job.Missing) scanner.fail(`${troop.names.name(id)} has a second job`);
    monkey.line = line;
    if (isDigit(scanner.peek()) || scanner.peek() === Char.Minus) {
      monkey.job = Job.Yell;
      monkey.value = scanner.signed64();
      monkey.known = true;
    } else {
      monkey.left = troop.readName(scanner, line);
      scanner.expect(Char.Space);
      monkey.job = scanner.oneOf(OPERATORS);
      scanner.expect(Char.Space);
      monkey.right = troop.readName(scanner, line);
    }
    scanner.endLine();
  }

  for (let id = 0; id < monkeys.length; id++) {
    const monkey = monkeys[id];
    if (monkey.job === Job.Missing) inputError(monkey.line, `${troop.names.name(id)} has no job`);
  }
  return troop;
}

export function part1(troop: Troop): i64 {
  const root = troop.named("root");
  const human = troop.names.find("humn");
  if (human >= 0) troop.monkeys[human].needsHuman = true;
  const stack = new List<Monkey>();
  if (!root.known) stack.push(root);
  while (!stack.isEmpty) {
    const monkey = stack.last;
    const left = troop.monkeys[monkey.left];
    const right = troop.monkeys[monkey.right];
    monkey.waiting = true;
    if (left.known && right.known) {
      monkey.value = apply(monkey.job, left.value, right.value, monkey.line);
      monkey.known = true;
      if (left.needsHuman || right.needsHuman) monkey.needsHuman = true;
      stack.pop();
    } else {
      stack.push(left.known ? right : left);
      if (stack.last.waiting) inputError(monkey.line, "this monkey waits for its own number");
    }
  }
  return root.value;
}

export function part2(troop: Troop): i64 {
  const root = troop.named("root");
  const human = troop.named("humn");
  if (!root.needsHuman) inputError(root.line, "root does not depend on humn");

  // The root's two numbers are equal when their difference is 0.
  root.job = Job.Subtract;
  let wanted: i64 = 0;
  for (let monkey = root; monkey !== human; ) {
    const left = troop.monkeys[monkey.left];
    const right = troop.monkeys[monkey.right];
    if (left.needsHuman && right.needsHuman) {
      inputError(monkey.line, "both sides depend on humn, and only one may");
    }
    wanted = left.needsHuman
      ? solveForLeft(monkey.job, wanted, right.value, monkey.line)
      : solveForRight(monkey.job, wanted, left.value, monkey.line);
    monkey = left.needsHuman ? left : right;
  }
  return wanted;
}

function apply(job: Job, left: i64, right: i64, line: i32): i64 {
  if (job === Job.Add) return checkedAdd(left, right, line);
  if (job === Job.Subtract) return checkedSubtract(left, right, line);
  if (job === Job.Multiply) return checkedMultiply(left, right, line);
  return divide(left, right, line, "this division does not give a whole number");
}

const UNSOLVABLE = "no single whole number for humn gives what is needed here";

function solveForLeft(job: Job, result: i64, right: i64, line: i32): i64 {
  if (job === Job.Add) return checkedSubtract(result, right, line);
  if (job === Job.Subtract) return checkedAdd(result, right, line);
  if (job === Job.Multiply) return divide(result, right, line, UNSOLVABLE);
  return checkedMultiply(result, right, line);
}

function solveForRight(job: Job, result: i64, left: i64, line: i32): i64 {
  if (job === Job.Subtract) return checkedSubtract(left, result, line);
  if (job !== Job.Divide) return solveForLeft(job, result, left, line);
  if (left === 0) inputError(line, UNSOLVABLE);
  return divide(left, result, line, UNSOLVABLE);
}

function divide(dividend: i64, divisor: i64, line: i32, complaint: string): i64 {
  if (divisor === -1) return checkedSubtract(0, dividend, line);
  if (divisor === 0 || dividend % divisor !== 0) inputError(line, complaint);
  return dividend / divisor;
}

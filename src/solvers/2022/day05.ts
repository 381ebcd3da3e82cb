// Stacks of crates and a list of moves. The two cranes differ only in the order in which a pile
// lands, so one simulation serves both. Heights do not depend on the crane, which lets the parser
// refuse a move that takes more than a stack holds.

import { Char, isUpper, List, Scanner, TextBuilder } from "tinsel-ds/puzzle";
import { CraneScene } from "tinsel-ds/scenes/crane";

export const title = "Supply Stacks";

/** As wide as `[A] `. */
const NO_CRATE = "    ";

class Move {
  constructor(
    readonly count: i32,
    readonly from: i32,
    readonly to: i32,
  ) {}
}

class Yard {
  /** Each from the bottom up. */
  readonly stacks: List<List<u8>> = new List<List<u8>>();
  readonly moves: List<Move> = new List<Move>();
}

export function parse(input: Uint8Array): Yard {
  const scanner = new Scanner(input);
  const yard = new Yard();
  while (!atLabels(scanner)) readCrates(scanner, yard.stacks);
  readLabels(scanner, yard.stacks);
  scanner.expectBlankLine();

  const heights = new StaticArray<i32>(yard.stacks.length);
  for (let index = 0; index < heights.length; index++) {
    const stack = yard.stacks[index];
    reverseTop(stack, stack.length);
    heights[index] = stack.length;
  }
  while (!scanner.atEnd) {
    const move = readMove(scanner, heights);
    yard.moves.push(move);
    heights[move.from] -= move.count;
    heights[move.to] += move.count;
  }
  return yard;
}

export function part1(yard: Yard): string {
  return topsAfterMoves(yard, true);
}

export function part2(yard: Yard): string {
  return topsAfterMoves(yard, false);
}

/** Shows the crane of part 2. */
export function render(yard: Yard): void {
  const scene = new CraneScene(title, yard.stacks, yard.moves.length);
  for (let index = 0; index < yard.moves.length; index++) {
    const move = yard.moves[index];
    scene.carry(move.count, move.from, move.to);
    makeMove(yard.stacks, move, false);
  }
  scene.finish(tops(yard.stacks));
}

function topsAfterMoves(yard: Yard, oneAtATime: bool): string {
  const stacks = new List<List<u8>>();
  for (let index = 0; index < yard.stacks.length; index++) stacks.push(yard.stacks[index].clone());
  for (let index = 0; index < yard.moves.length; index++) {
    makeMove(stacks, yard.moves[index], oneAtATime);
  }
  return tops(stacks);
}

function makeMove(stacks: List<List<u8>>, move: Move, oneAtATime: bool): void {
  if (move.from === move.to) return;
  const from = stacks[move.from];
  const to = stacks[move.to];
  for (let crate = 0; crate < move.count; crate++) to.push(from.pop());
  if (!oneAtATime) reverseTop(to, move.count);
}

function reverseTop(stack: List<u8>, count: i32): void {
  for (let low = stack.length - count, high = stack.length - 1; low < high; low++, high--) {
    const crate = stack[low];
    stack[low] = stack[high];
    stack[high] = crate;
  }
}

/** An empty stack adds nothing. */
function tops(stacks: List<List<u8>>): string {
  const text = new TextBuilder();
  for (let index = 0; index < stacks.length; index++) {
    if (!stacks[index].isEmpty) text.addByte(stacks[index].last);
  }
  return text.toString();
}

function atLabels(scanner: Scanner): bool {
  return scanner.peek() === Char.Space && scanner.peek(1) === Char.Zero + 1;
}

/** One row of the drawing. Stacks fill from the top down here, and a short row counts as padded. */
function readCrates(scanner: Scanner, stacks: List<List<u8>>): void {
  if (scanner.atLineEnd) scanner.expected("a row of crates or the stacks' numbers");
  for (let column = 0; !scanner.atLineEnd || column < stacks.length; column++) {
    if (column === stacks.length) stacks.push(new List<u8>());
    if (scanner.atLineEnd || scanner.acceptText(NO_CRATE)) {
      if (!stacks[column].isEmpty) scanner.fail(`stack ${column + 1} has a gap under a crate`);
      continue;
    }
    scanner.expect(Char.OpenBracket);
    if (!isUpper(scanner.peek())) scanner.expected("a capital letter");
    stacks[column].push(scanner.next());
    scanner.expect(Char.CloseBracket);
    if (!scanner.atLineEnd) scanner.expect(Char.Space);
  }
  scanner.endLine();
}

function readLabels(scanner: Scanner, stacks: List<List<u8>>): void {
  for (let label = 1; !scanner.atLineEnd || label <= stacks.length; label++) {
    scanner.skipSpaces();
    if (scanner.atLineEnd || scanner.unsigned() !== label) {
      scanner.fail(`expected the number of stack ${label}`);
    }
    if (label > stacks.length) stacks.push(new List<u8>());
  }
  scanner.endLine();
}

function readMove(scanner: Scanner, heights: StaticArray<i32>): Move {
  scanner.expectText("move ");
  const count = scanner.unsigned();
  scanner.expectText(" from ");
  const from = scanner.unsigned(1, heights.length) - 1;
  scanner.expectText(" to ");
  const to = scanner.unsigned(1, heights.length) - 1;
  if (count > heights[from]) {
    scanner.fail(`cannot move ${count} from stack ${from + 1}, which holds ${heights[from]}`);
  }
  scanner.endLine();
  return new Move(count, from, to);
}

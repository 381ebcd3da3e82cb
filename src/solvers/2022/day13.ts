// Packets of nested lists. They are compared as flat runs of tokens, with no tree and no recursion,
// and part 2 sorts nothing: a divider's place is one more than the number of packets before it.
// A divider goes before any packet that ties with it.

import { Char, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Distress Signal";

// A token is a number or one of these. The end of a list sorts before anything else.
const OPEN = -1;
const CLOSE = -2;

class Signal {
  readonly tokens: List<i32> = new List<i32>();
  /** Where each packet's tokens start. */
  readonly packets: List<i32> = new List<i32>();
}

export function parse(input: Uint8Array): Signal {
  const scanner = new Scanner(input);
  const signal = new Signal();
  do {
    signal.packets.push(readPacket(scanner, signal.tokens));
    signal.packets.push(readPacket(scanner, signal.tokens));
  } while (scanner.acceptBlankLine());
  if (!scanner.atEnd) scanner.expected("a blank line");
  return signal;
}

export function part1(signal: Signal): i64 {
  const packets = signal.packets;
  let total: i64 = 0;
  for (let pair = 0; 2 * pair < packets.length; pair++) {
    if (precedes(signal.tokens, packets[2 * pair], packets[2 * pair + 1])) total += pair + 1;
  }
  return total;
}

export function part2(signal: Signal): i64 {
  return <i64>(countBefore(signal, "[[2]]") + 1) * (countBefore(signal, "[[6]]") + 2);
}

function countBefore(signal: Signal, packet: string): i32 {
  const divider = readPacket(Scanner.fromText(packet), signal.tokens);
  let count = 0;
  for (let index = 0; index < signal.packets.length; index++) {
    if (precedes(signal.tokens, signal.packets[index], divider)) count++;
  }
  return count;
}

/** Whether the packet at `left` comes strictly before the one at `right`. */
function precedes(tokens: List<i32>, left: i32, right: i32): bool {
  let depth = 0;
  do {
    // Lists that only one side opens count as wrapped round the other side's number.
    let leftWraps = 0;
    let rightWraps = 0;
    for (; tokens[left] === OPEN && tokens[right] >= 0; left++) leftWraps++;
    for (; tokens[right] === OPEN && tokens[left] >= 0; right++) rightWraps++;

    const token = tokens[left++];
    const other = tokens[right++];
    if (token !== other) return token < other;
    if (token === OPEN) depth++;
    if (token === CLOSE) depth--;

    // Such a list is the longer one unless it ends at once.
    for (; leftWraps > 0; leftWraps--) if (tokens[left++] !== CLOSE) return false;
    for (; rightWraps > 0; rightWraps--) if (tokens[right++] !== CLOSE) return true;
  } while (depth > 0);
  return false;
}

/** Appends a line's tokens, and gives the place of the first. */
function readPacket(scanner: Scanner, tokens: List<i32>): i32 {
  const start = tokens.length;
  if (scanner.peek() !== Char.OpenBracket) scanner.expected("a packet");
  let depth = 0;
  do {
    for (; scanner.accept(Char.OpenBracket); depth++) tokens.push(OPEN);
    const isEmpty = scanner.peek() === Char.CloseBracket && tokens.last === OPEN;
    if (!isEmpty) tokens.push(scanner.unsigned());
    for (; depth > 0 && scanner.accept(Char.CloseBracket); depth--) tokens.push(CLOSE);
    if (depth > 0 && !scanner.accept(Char.Comma)) scanner.expected('"," or "]"');
  } while (depth > 0);
  scanner.endLine();
  return start;
}

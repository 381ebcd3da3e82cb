// A finger moves over a keypad, and each line ends on one key of the code. The keypads are drawn
// with blanks all round, so a move off the edge is just a move onto a blank, which is ignored.

import { Char, List, Scanner, stepX, stepY, TextBuilder } from "tinsel-ds/puzzle";
import { KeypadScene } from "tinsel-ds/scenes/keypad";

export const title = "Bathroom Security";

const SIDE = 7;
// biome-ignore format: a picture
const SQUARE_PAD: StaticArray<string> = [
  "       ",
  "       ",
  "  123  ",
  "  456  ",
  "  789  ",
  "       ",
  "       ",
];
// biome-ignore format: a picture
const DIAMOND_PAD: StaticArray<string> = [
  "       ",
  "   1   ",
  "  234  ",
  " 56789 ",
  "  ABC  ",
  "   D   ",
  "       ",
];

/** The moves are each a `Direction`, or this at the end of a line. */
const PRESS: u8 = 4;

class Finger {
  readonly code: TextBuilder = new TextBuilder();
  private readonly keys: string;
  private at: i32;

  constructor(pad: StaticArray<string>) {
    const keys = pad.join("");
    this.keys = keys;
    this.at = keys.indexOf("5");
  }

  get key(): i32 {
    return this.keys.charCodeAt(this.at);
  }

  obey(move: u8): void {
    if (move === PRESS) {
      this.code.addByte(this.key);
      return;
    }
    const next = this.at + stepY(move) * SIDE + stepX(move);
    if (this.keys.charCodeAt(next) !== Char.Space) this.at = next;
  }
}

export function parse(input: Uint8Array): List<u8> {
  const scanner = new Scanner(input);
  const moves = new List<u8>(input.length);
  while (!scanner.atEnd) {
    do {
      moves.push(<u8>scanner.oneOf("URDL"));
    } while (!scanner.accept(Char.Newline));
    moves.push(PRESS);
  }
  return moves;
}

export function part1(moves: List<u8>): string {
  return codeOn(SQUARE_PAD, moves);
}

export function part2(moves: List<u8>): string {
  return codeOn(DIAMOND_PAD, moves);
}

export function render(moves: List<u8>): void {
  const square = new Finger(SQUARE_PAD);
  const diamond = new Finger(DIAMOND_PAD);
  const scene = new KeypadScene(title, SQUARE_PAD, DIAMOND_PAD, moves, PRESS);
  for (let index = 0; index < moves.length; index++) {
    square.obey(moves[index]);
    diamond.obey(moves[index]);
    scene.advance(square.key, diamond.key);
  }
}

function codeOn(pad: StaticArray<string>, moves: List<u8>): string {
  const finger = new Finger(pad);
  for (let index = 0; index < moves.length; index++) finger.obey(moves[index]);
  return finger.code.toString();
}

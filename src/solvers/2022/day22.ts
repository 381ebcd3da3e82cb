// A walk over a map whose edges join up, first straight across and then as a cube. Rolling a cube
// over the map tells which side each square is, and which sides lie past its edges, so no net is
// built in. A border of spaces keeps all of that off the common step.

import { Char, Grid, inputError, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day22/animation";
import { Cube } from "./day22/cube";
import { Notes, Walker } from "./day22/walker";

export const title = "Monkey Map";

const MAX_CELLS: i64 = 1_500_000;

export function parse(input: Uint8Array): Notes {
  const scanner = new Scanner(input);
  const notes = readMap(scanner);
  scanner.expectBlankLine();
  while (!scanner.atLineEnd) {
    notes.distances.push(scanner.unsigned());
    notes.turns.push(scanner.atLineEnd ? 0 : 2 * scanner.oneOf("LR") - 1);
  }
  if (notes.distances.isEmpty) scanner.expected("a path");
  scanner.endLine();
  scanner.expectEnd();
  return notes;
}

export function part1(notes: Notes): i32 {
  return password(notes, false);
}

export function part2(notes: Notes): i32 {
  return password(notes, true);
}

export function render(notes: Notes): void {
  animate(notes);
}

function password(notes: Notes, folded: bool): i32 {
  const walker = new Walker(notes, folded);
  for (let move = 0; move < notes.distances.length; move++) {
    walker.walk(walker.shorten(notes.distances[move]));
    walker.turn(notes.turns[move]);
  }
  const row = notes.map.y(walker.cell) + 1;
  const column = notes.map.x(walker.cell) + 1;
  const facing = (walker.direction + 3) & 3;
  return 1000 * row + 4 * column + facing;
}

/** Rows differ in length, so the map is measured first. */
function readMap(scanner: Scanner): Notes {
  let width = 0;
  let height = 0;
  for (; !scanner.atLineEnd; height++) {
    const first = scanner.peek();
    if (first !== Char.Space && first !== Char.Dot && first !== Char.Hash) {
      scanner.expected("a row of the map");
    }
    width = max(width, scanner.skipLine());
    if (<i64>(width + 2) * (height + 3) > MAX_CELLS) {
      inputError(height + 1, `the map spans more than ${MAX_CELLS} cells`);
    }
  }
  if (height === 0) scanner.expected("a row of the map");

  const map = new Grid(width, height, 1);
  const bytes = scanner.bytes;
  let tiles = 0;
  let at = 0;
  map.cells.fill(Char.Space);
  for (let y = 0; y < height; y++, at++) {
    for (let cell = map.index(0, y); bytes[at] !== Char.Newline; cell++, at++) {
      const byte = bytes[at];
      if (byte === Char.Space) continue;
      if (byte !== Char.Dot && byte !== Char.Hash) {
        scanner.position = at;
        scanner.expected('".", "#" or a space');
      }
      map[cell] = byte;
      tiles++;
    }
  }

  const start = map.find(Char.Dot);
  if (start < 0 || map.y(start) > 0) inputError(1, "the top row has no open tile to start on");
  let left = 0;
  while (map.at(left, 0) === Char.Space) left++;
  return new Notes(map, new Cube(map, left, tiles), start);
}

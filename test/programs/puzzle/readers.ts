// A command is a text and the steps that read it. Results are percent-encoded.

import { Char, Grid, Names, quote, readLetters, Scanner, toInteger } from "tinsel-ds/puzzle";
import { Arguments } from "./arguments";

export function runReader(args: Arguments, results: string[]): void {
  const scanner = Scanner.fromText(args.text());
  const names = new Names();
  while (args.left > 0) {
    const step = args.word();
    if (step === "spaces") scanner.spaces();
    else if (step === "endLine") scanner.endLine();
    else if (step === "expectEnd") scanner.expectEnd();
    else if (step === "expectText") scanner.expectText(args.text());
    else results.push(encodeURIComponent(read(step, scanner, names, args)));
  }
}

function read(step: string, scanner: Scanner, names: Names, args: Arguments): string {
  if (step === "unsigned") return `${scanner.unsigned()}`;
  if (step === "signed") return `${scanner.signed()}`;
  if (step === "within") return `${scanner.signed(args.int(), args.int())}`;
  if (step === "unsigned64") return `${scanner.unsigned64()}`;
  if (step === "signed64") return `${scanner.signed64()}`;
  if (step === "toInteger") return `${toInteger(scanner.token(), scanner.line)}`;
  if (step === "acceptText") return `${scanner.acceptText(args.text())}`;
  if (step === "oneOf") return `${scanner.oneOf(args.text())}`;
  if (step === "word") return scanner.word();
  if (step === "token") return scanner.token();
  if (step === "name") return `${scanner.name(names)}`;
  if (step === "restOfLine") return scanner.restOfLine();
  if (step === "quote") return quote(scanner.restOfLine());
  if (step === "linesLeft") return `${scanner.linesLeft()}`;
  if (step === "letters") return lettersIn(Grid.read(scanner, ".#"));
  const grid = Grid.read(scanner, ".#S", Char.Hash, args.int());
  const start = grid.findOne(Char.UpperS);
  const place = `${grid.x(start)},${grid.y(start)} on line ${grid.lineOf(start)}`;
  return `${grid.width}x${grid.height}, ${grid.count(Char.Hash)} walls, S at ${place}`;
}

function lettersIn(grid: Grid): string {
  const pixels = new StaticArray<u8>(grid.cells.length);
  for (let cell = 0; cell < pixels.length; cell++) pixels[cell] = <u8>(grid[cell] === Char.Hash);
  const letters = readLetters(pixels, grid.width, grid.height);
  return letters === null ? "null" : letters;
}

// Calls the puzzle library. Each line of the input is a command, and gets a line of the answer.

import { TextBuilder, words } from "tinsel-ds/puzzle";
import { Arguments } from "./arguments";
import { runArithmetic } from "./arithmetic";
import { runContainer } from "./containers";
import { runReader } from "./readers";
import { runSearch } from "./searches";
import { runSort } from "./sorts";

export function part1(input: string): string {
  const lines = input.split("\n");
  const answer = new TextBuilder();
  for (let index = 0; index < lines.length; index++) {
    const args = new Arguments(words(lines[index]));
    const results: string[] = [];
    const area = args.word();
    if (area === "arithmetic") runArithmetic(args, results);
    else if (area === "container") runContainer(args, results);
    else if (area === "read") runReader(args, results);
    else if (area === "search") runSearch(args, results);
    else runSort(args, results);
    answer.add(`${results.join(" ")}\n`);
  }
  return answer.toString();
}

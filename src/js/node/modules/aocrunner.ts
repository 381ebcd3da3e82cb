// Stands in for the package aocrunner, whose `run` tries a day's tests and then its solutions.

import { MAIN_PATH } from "tinsel:project";
import { elapsedMilliseconds } from "../../kernel/clock";
import { answerPart, beginPart2, endParse, leavePartUnanswered } from "../../kernel/host";
import { Value } from "../../layout/types";
import { dir, log } from "../console";
import { readText } from "../disk";
import { folderOf } from "../locations";
import { markAnswered } from "../run";

interface Part {
  solution: (input: string) => Value;
  tests?: { name?: string; input: string; expected: Value }[];
}

interface Day {
  part1?: Part;
  part2?: Part;
  trimTestInputs?: boolean;
  onlyTests?: boolean;
}

/** Takes away the indentation that all lines share, and the blank space at both ends. */
function withoutIndent(text: string): string {
  const lines = text.split("\n");
  let shared = text.length;
  for (const line of lines) {
    const indent = line.length - line.trimStart().length;
    if (indent < line.length && indent < shared) shared = indent;
  }
  return lines
    .map((line) => (line.length >= shared ? line.slice(shared) : line))
    .join("\n")
    .trim();
}

async function runTests(number: number, part: Part | undefined, trims: boolean): Promise<void> {
  let count = 0;
  for (const { name, input, expected } of part?.tests ?? []) {
    const result = await part?.solution(trims ? withoutIndent(input) : input);
    const title = `Part ${number}, test ${++count}${name ? `, ${name}` : ""}`;
    log(`${title} - ${result === expected ? "passed" : "failed"}`);
    if (result === expected) continue;
    log("\nResult:");
    dir(result);
    log("\nExpected:");
    dir(expected);
    log();
  }
}

function shownTime(milliseconds: number): string {
  return `${Math.round(milliseconds * 1000) / 1000}ms`;
}

function printResult(number: number, result: Value, milliseconds: number): void {
  const type = typeof result;
  if (type !== "string" && type !== "number" && type !== "bigint" && type !== "undefined") {
    const advice = "should be a string, a number or a bigint";
    log(`Warning - the result type of part ${number} ${advice}, got: ${type}`);
  }
  log(`\nPart ${number} (in ${shownTime(milliseconds)}):`);
  if (type === "string" && result.includes("\n")) log(result);
  else dir(result);
}

async function runDay(day: Day, inputFile: string): Promise<void> {
  const parts = [day.part1, day.part2];
  await runTests(1, day.part1, day.trimTestInputs ?? true);
  await runTests(2, day.part2, day.trimTestInputs ?? true);
  const input = day.onlyTests ? "" : readText(inputFile);
  let total = 0;
  endParse();
  for (let number = 1; number <= parts.length; number++) {
    const part = parts[number - 1];
    if (number === 2) beginPart2();
    if (part === undefined) continue;
    const start = elapsedMilliseconds();
    const result = day.onlyTests ? undefined : await part.solution(input);
    const milliseconds = elapsedMilliseconds() - start;
    total += milliseconds;
    if (!day.onlyTests) printResult(number, result, milliseconds);
    if (result === undefined) {
      leavePartUnanswered(day.onlyTests ? "onlyTests is set" : "its solution gave undefined");
    }
    answerPart(number, `${result}`);
  }
  if (!day.onlyTests) log(`\nTotal time: ${shownTime(total)}`);
}

function run(day: Day, inputFile = `${folderOf(MAIN_PATH)}/input.txt`): void {
  markAnswered();
  runDay(day, inputFile);
}

export { run as default };

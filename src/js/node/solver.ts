// Calls the steps that a solver's module exports, and waits for those that give a promise.

import { READS_FILES } from "tinsel:project";
import { toText } from "../kernel/conversion";
import { refuse, stopUncaught } from "../kernel/exceptions";
import {
  answerPart,
  beginPart2,
  decodeInput,
  endParse,
  inputByte,
  inputSize,
  stopForInput,
} from "../kernel/host";
import { sliceText } from "../kernel/text";
import { codeAt, textLength } from "../layout/text";
import { hasKind, Kind } from "../layout/value";
import { bytesOfText } from "./encoding";
import { atEnd } from "./run";

type Next = (value: unknown) => void;

const LINE_FEED = 10;
const SPACE = 32;

let isWaiting = false;

/** The input with no spaces at the ends of its lines, and no line break at its end. */
export function textArgument(): string {
  let size = inputSize();
  while (size > 0 && inputByte(size - 1) <= SPACE) size--;
  const text = decodeInput(size);
  return READS_FILES ? withoutTrailingSpaces(text) : text;
}

export function bytesArgument(): Uint8Array {
  return bytesOfText(`${textArgument()}\n`);
}

function withoutTrailingSpaces(text: string): string {
  let result = "";
  let start = 0;
  for (let at = 1; at < textLength(text); at++) {
    if (codeAt(text, at) !== LINE_FEED) continue;
    let end = at;
    while (end > 0 && codeAt(text, end - 1) <= SPACE && codeAt(text, end - 1) !== LINE_FEED) end--;
    if (end === at) continue;
    result += sliceText(text, start, end);
    start = at;
  }
  return result + sliceText(text, start, textLength(text));
}

export function solve(
  argument: () => unknown,
  parse: unknown,
  part1: unknown,
  part2: unknown,
  render: unknown,
): void {
  const first = typeof parse === "function" ? parse : part1;
  if (inputSize() === 0 && typeof first === "function" && first.length > 0) {
    stopForInput("The solver takes its input as an argument, and has none. Give it an INPUT.");
  }
  const finish = (answer: unknown): void => answerPart(2, answerText(answer));
  const solveParts = (data: unknown): void => {
    if (endParse()) {
      step(render, data, () => {});
      return;
    }
    step(part1, data, (answer) => {
      answerPart(1, answerText(answer));
      if (part2 === undefined) return;
      beginPart2();
      step(part2, data, finish);
    });
  };
  if (typeof parse === "function") step(parse, argument(), solveParts);
  else solveParts(argument());
}

function answerText(answer: unknown): string {
  return typeof answer === "symbol" ? answer.toString() : toText(answer);
}

/** An export that is no function is its own result. */
function step(exported: unknown, data: unknown, next: Next): void {
  const result = typeof exported === "function" ? exported(data) : exported;
  if (!hasKind(result, Kind.Promise)) {
    next(result);
    return;
  }
  isWaiting = true;
  atEnd(refuseIfWaiting);
  const settled = (value: unknown): void => {
    isWaiting = false;
    next(value);
  };
  result.then(settled, (error: unknown) => stopUncaught(error));
}

function refuseIfWaiting(): void {
  if (isWaiting) refuse("The solver gave a promise that nothing will settle");
}

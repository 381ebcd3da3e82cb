// What src/js/node needs of the cartridge: the input, printing, answers and the end of a run.

import { finishParse, finishPart1, finishPart2, startPart2 } from "../../runtime/entry";
import { heapBytesInUse } from "../../runtime/heap";
import { lap } from "../../runtime/laps";
import { stop } from "../../runtime/native";
import { leaveUnanswered, note } from "../../runtime/notes";
import { Outcome } from "../../runtime/outcome";
import { answerWithLastLines, printText } from "../../runtime/printing";
import { report } from "../../runtime/report";
import { checkSettings, settingOf } from "../../runtime/settings";
import { charactersOf } from "../layout/text";
import { Count, Text } from "../layout/types";
import { payloadBytes } from "../layout/value";
import { finishText, newText } from "./text";
import { fromString, toAssemblyString } from "./text-border";

const HIGH_BITS: u32 = 0x80808080;

/** `stream` is 1 for standard output, and 2 for standard error. */
export function writeStream(stream: i32, text: Text, isScript: bool): void {
  printText(stream, toAssemblyString(text), isScript);
}

/** In bytes. A run that was given no input has 0. */
export function inputSize(): Count {
  return report().input === 0 ? 0 : <i32>payloadBytes(report().input);
}

export function inputByte(index: i32): Count {
  return load<u8>(report().input + <usize>index);
}

/** The first `size` bytes of the input, decoded. */
export function decodeInput(size: i32): Text {
  const input = report().input;
  const end = input + <usize>size;
  let seen: u32 = 0;
  let at = input;
  for (; at + 4 <= end; at += 4) seen |= load<u32>(at);
  for (; at < end; at++) seen |= load<u8>(at);
  if ((seen & HIGH_BITS) !== 0) return fromString(String.UTF8.decodeUnsafe(input, size));
  const text = newText(size, 0);
  memory.copy(charactersOf(text), input, size);
  return finishText(text);
}

/** Whether the user gave the input, or else it is the file that the program names. */
export function isInputGiven(): bool {
  return settingOf("*named") === null;
}

export function heapBytes(): Count {
  return <i32>heapBytesInUse();
}

export function addNote(sentence: Text): void {
  note(toAssemblyString(sentence));
}

/** Ends the run with an `input` error. */
export function stopForInput(message: Text): void {
  stop(Outcome.Input, changetype<usize>(toAssemblyString(message)));
  unreachable();
}

/** Gives whether the job is to draw and not to solve. */
export function endParse(): bool {
  return finishParse();
}

export function beginPart2(): void {
  startPart2();
}

export function answerPart(part: i32, answer: Text): void {
  if (part === 1) finishPart1(toAssemblyString(answer));
  else finishPart2(toAssemblyString(answer));
}

export function leavePartUnanswered(reason: Text): void {
  leaveUnanswered(toAssemblyString(reason));
}

/** A script's time all counts as part 1's. Gives whether it printed anything. */
export function answerFromOutput(): bool {
  report().part1Ticks = lap();
  return answerWithLastLines();
}

export function refuseUnusedSettings(): void {
  checkSettings();
}

export function stopFinished(): void {
  stop(Outcome.Finished, 0);
  unreachable();
}

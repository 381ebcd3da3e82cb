// The end of a run: the event loop, and then the report.

import { FORM, SILENCE_NOTE } from "tinsel:project";
import { refuse } from "../kernel/exceptions";
import { addNote, answerFromOutput, refuseUnusedSettings, writeStream } from "../kernel/host";
import { runJobs } from "../language/jobs";

/** The numbers of their file descriptors. */
export enum Stream {
  Output = 1,
  Errors = 2,
}

const SCRIPT = 0;
const PROGRAM = 2;

let beforeReport: (() => void) | undefined;
let isEvaluated = false;
let hasOwnAnswers = false;

/** `action` runs when the program has ended, after those that were given before it. */
export function atEnd(action: () => void): void {
  const earlier = beforeReport;
  beforeReport = () => {
    if (earlier !== undefined) earlier();
    action();
  };
}

export function markEvaluated(): void {
  isEvaluated = true;
}

/** A script's answers are then not its last lines. */
export function markAnswered(): void {
  hasOwnAnswers = true;
}

export function print(stream: Stream, text: string): void {
  writeStream(stream, text, FORM === SCRIPT);
}

export function finishRun(): void {
  runJobs();
  if (!isEvaluated) refuse("A top-level await is waiting for a promise that nothing will settle");
  report();
}

export function report(): void {
  const action = beforeReport;
  beforeReport = undefined;
  if (action !== undefined) action();
  if (FORM === PROGRAM) return;
  if (FORM === SCRIPT && !hasOwnAnswers && !answerFromOutput()) addNote(SILENCE_NOTE);
  refuseUnusedSettings();
}

// What a run says beside its answers: sentences, and that a part has no answer.

import { Phase, report } from "./report";

/** The report holds only its address, which would not keep it alive. */
let notes = "";
let unansweredParts = 0;

/** Adds a sentence to the result's notes, unless it is there already. */
export function note(sentence: string): void {
  // Every module links this, and `replaceAll` would add a kilobyte to each.
  let line = "";
  let start = 0;
  for (let end = sentence.indexOf("\n"); end >= 0; end = sentence.indexOf("\n", start)) {
    line += `${sentence.substring(start, end)} `;
    start = end + 1;
  }
  line += `${sentence.substring(start)}\n`;
  if (!`\n${notes}`.includes(`\n${line}`)) publish(notes + line);
}

/** Puts `sentence` in the place of the note `earlier`. */
export function reword(earlier: string, sentence: string): void {
  publish(notes.replace(`${earlier}\n`, `${sentence}\n`));
}

/** Records that the running part has no answer. Only its first reason counts. */
export function leaveUnanswered(reason: string): void {
  const phase = report().phase;
  if (!isAnswered(phase)) return;
  unansweredParts |= 1 << phase;
  const part = phase === Phase.Part1 ? "1" : "2";
  note(`Part ${part} has no answer: ${reason}${reason.endsWith(".") ? "" : "."}`);
}

export function isAnswered(part: Phase): bool {
  return (unansweredParts & (1 << part)) === 0;
}

function publish(text: string): void {
  notes = text;
  report().notes = changetype<usize>(text);
}

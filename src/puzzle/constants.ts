// Numbers and words that a puzzle's page states and its input does not. The page's example mostly
// takes smaller ones, and the user may set any of them by name.

import { note, reword } from "../runtime/notes";
import { settingOf } from "../runtime/settings";
import { inputError } from "../runtime/solver";

/** The setting that overrules a solver's guess as to whether its input is the example. */
const EXAMPLE = "example";

let exampleNote = "";

/**
 * The value that the user has set for `name`, which must lie from `least` to `most`. Without one it
 * is `real`, or `example` if `isExample`, and then the result's notes say so.
 */
export function constant(
  name: string,
  real: i32,
  example: i32,
  isExample: bool,
  least: i32 = i32.MIN_VALUE,
  most: i32 = i32.MAX_VALUE,
): i32 {
  return <i32>constant64(name, real, example, isExample, least, most);
}

export function constant64(
  name: string,
  real: i64,
  example: i64,
  isExample: bool,
  least: i64 = i64.MIN_VALUE,
  most: i64 = i64.MAX_VALUE,
): i64 {
  const text = settingOf(name);
  const takesExample = overrule(isExample);
  if (text === null) {
    if (takesExample && example !== real) noteExample(name, example.toString());
    return takesExample ? example : real;
  }
  // `parse` stops at a stray character and wraps round, and either shows on the way back.
  const value = i64.parse(text, 10);
  if (value.toString() !== text || value < least || value > most) {
    inputError(0, `"${name}" must be a whole number from ${least} to ${most}, not "${text}".`);
  }
  return value;
}

export function constantText(name: string, real: string, example: string, isExample: bool): string {
  const text = settingOf(name);
  const takesExample = overrule(isExample);
  if (text !== null) return text;
  if (takesExample && example !== real) noteExample(name, example);
  return takesExample ? example : real;
}

function overrule(isExample: bool): bool {
  const text = settingOf(EXAMPLE);
  if (text === null) return isExample;
  if (text !== "true" && text !== "false") {
    inputError(0, `"${EXAMPLE}" must be true or false, not "${text}".`);
  }
  return text === "true";
}

/** All the example's constants share one sentence. */
function noteExample(name: string, value: string): void {
  const earlier = exampleNote;
  if (earlier.includes(` ${name}=`)) return;
  const setting = `${name}=${value.replaceAll("\n", " ")}.`;
  if (earlier.length === 0) {
    exampleNote = `Solved with the example's constants: ${setting}`;
    note(exampleNote);
  } else {
    exampleNote = `${earlier.substring(0, earlier.length - 1)}, ${setting}`;
    reword(earlier, exampleNote);
  }
}

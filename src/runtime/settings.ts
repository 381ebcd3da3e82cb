// The values that the user has given for a solver's constants, as lines of NAME=VALUE.

import { stop } from "./native";
import { isAnswered, note } from "./notes";
import { Outcome } from "./outcome";
import { Phase, report } from "./report";

/** The names that the solver has asked for, each after ", ". */
let known = "";

/** The value that was set for `name`, if any. */
export function settingOf(name: string): string | null {
  if (report().settings === 0) return null;
  if (!isKnown(name) && !name.startsWith("*")) known += `, ${name}`;
  const lines = changetype<string>(report().settings);
  for (let start = 0; start < lines.length; start = lines.indexOf("\n", start) + 1) {
    if (!lines.startsWith(`${name}=`, start)) continue;
    return lines.substring(start + name.length + 1, lines.indexOf("\n", start));
  }
  return null;
}

/** Refuses a setting that the solver has not asked for, which is most likely misspelt. */
export function checkSettings(): void {
  if (report().settings === 0) return;
  const lines = changetype<string>(report().settings);
  for (let start = 0; start < lines.length; start = lines.indexOf("\n", start) + 1) {
    const name = lines.substring(start, lines.indexOf("=", start));
    // A name with a star is the host's own.
    if (isKnown(name) || name.startsWith("*")) continue;
    // A part that gave up may not have come to the constant.
    if (!isAnswered(Phase.Part1) || !isAnswered(Phase.Part2)) {
      note(`"${name}" was set, but the solver never read it.`);
      continue;
    }
    const choices = known.length === 0 ? "none" : known.substring(2);
    stop(
      Outcome.Input,
      changetype<usize>(`The solver has no constant "${name}". `.concat(`It has ${choices}.`)),
    );
  }
}

function isKnown(name: string): bool {
  return `${known},`.includes(` ${name},`);
}

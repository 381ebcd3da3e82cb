// The letters of a regular expression's flags.

import { findText } from "../../kernel/strings/search";
import { Flag } from "../../layout/regexp";
import { textLength } from "../../layout/text";
import { Text } from "../../layout/types";

const LETTERS = "dgimsuvy";

/** @hot */
export function readFlags(letters: Text): number {
  let flags = 0;
  for (let i = 0; i < textLength(letters); i++) {
    const place = findText(LETTERS, letters[i], 0);
    flags |= place < 0 || (flags & (1 << place)) !== 0 ? Flag.CodePoints : 1 << place;
  }
  return flags;
}

/** `readFlags` gives both `u` and `v`, which cannot go together, for any other mistake too. */
export function areValid(flags: number): boolean {
  return (flags & Flag.CodePoints) !== Flag.CodePoints;
}

export function writeFlags(flags: number): Text {
  let letters = "";
  for (let i = 0; i < textLength(LETTERS); i++) if ((flags & (1 << i)) !== 0) letters += LETTERS[i];
  return letters;
}

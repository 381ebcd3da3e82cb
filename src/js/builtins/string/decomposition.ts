// How Unicode takes the characters of Latin-1 apart.

import { findText } from "../../kernel/strings/search";
import { Text } from "../../layout/types";

const ACCENTED = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝàáâãäåçèéêëìíîïñòóôõöùúûüýÿ";
const BASES = "AAAAAACEEEEIIIINOOOOOUUUUYaaaaaaceeeeiiiinooooouuuuyy";
/** Each is the place of an accent in `ACCENTS`. */
const ACCENT_PLACES = "10254361024102451025410240102543610241024510254102404";
/** Acute, grave, circumflex, ring, diaeresis, tilde and cedilla: the order in which they sort. */
export const ACCENTS = "\u0301\u0300\u0302\u030a\u0308\u0303\u0327";

const VARIANTS = "\xa0¨ª¯²³´µ¸¹º¼½¾";
const VARIANT_FORMS = [
  " ",
  " \u0308",
  "a",
  " \u0304",
  "2",
  "3",
  " \u0301",
  "\u03bc",
  " \u0327",
  "1",
  "o",
  "1\u20444",
  "1\u20442",
  "3\u20444",
];

/** A letter and its accent, or else the character. */
export function canonicalParts(character: Text): Text {
  const index = findText(ACCENTED, character, 0);
  return index < 0 ? character : BASES[index] + ACCENTS[+ACCENT_PLACES[index]];
}

/** What a superscript, a fraction or the like is a variant of, or else the character. */
export function compatibleParts(character: Text): Text {
  const index = findText(VARIANTS, character, 0);
  return index < 0 ? character : VARIANT_FORMS[index];
}

/** The one character of Latin-1 for a letter and an accent, if there is one. */
export function composed(parts: Text): Text | undefined {
  for (let index = 0; index < ACCENTED.length; index++) {
    if (canonicalParts(ACCENTED[index]) === parts) return ACCENTED[index];
  }
  return undefined;
}

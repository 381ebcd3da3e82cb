// The order of `localeCompare` for Latin-1 text in English: by letters, then accents, then case.

import { push } from "../../kernel/arrays";
import { refuse } from "../../kernel/exceptions";
import { Listing, ownKeys } from "../../kernel/keys";
import { toObject } from "../../kernel/objects";
import { findText } from "../../kernel/strings/search";
import { characterText } from "../../kernel/text";
import { lengthOf } from "../../layout/array";
import { codeAt, textLength } from "../../layout/text";
import { Text, Value } from "../../layout/types";
import { ACCENTS, canonicalParts, compatibleParts } from "./decomposition";

/** "\0" stands for a run of digits that is read as a number. */
const ALPHABET =
  "\t\n\v\f\r\x85 _-,;:!¡?¿.·'\"«»()[]{}§¶@*/\\&#%`´^¯¨¸°©®+±÷×<=>¬|¦~\u2044¤¢$£¥\x000123456789abcdefghijklmnopqrstuvwxyzþµ";
/** "\u0338" is the stroke of ø, and "\u0334" what sets ð, æ and ß apart from their letters. */
const MARKS = `${ACCENTS}\u0338\u0334·`;
const LIGATURES = "øðæß";
const LIGATURE_PARTS = ["o\u0338", "d\u0334", "a\u0334e", "s\u0334s"];
const VARIANTS = "\xa0ª²³¹º¼½¾";
const CASE_BIT = 0x20;

/** The third level of the order. */
enum Form {
  Small = 0,
  Capital = 1,
  Variant = 2,
}

/** A string's weights at each level. */
interface SortKey {
  letters: number[];
  accents: number[];
  forms: number[];
}

/** The place of each character of ASCII in `ALPHABET`, or -1. */
const ASCII_PLACES = asciiPlaces();

function asciiPlaces(): number[] {
  const places = [-1];
  for (let code = 1; code < 0x80; code++) {
    push(places, findText(ALPHABET, characterText(isCapital(code) ? code | CASE_BIT : code), 0));
  }
  return places;
}

function isCapital(code: number): boolean {
  return (code >= 0x41 && code <= 0x5a) || (code >= 0xc0 && code <= 0xde && code !== 0xd7);
}

function isDigitAt(text: Text, index: number): boolean {
  return index < textLength(text) && text[index] >= "0" && text[index] <= "9";
}

function addLetter(key: SortKey, place: number, form: Form): void {
  push(key.letters, place);
  push(key.accents, -1);
  push(key.forms, form);
}

function addCharacter(key: SortKey, code: number, previous: Text): void {
  if (code > 0xff) refuse("localeCompare() is supported only for Latin-1 text");
  let form = isCapital(code) ? Form.Capital : Form.Small;
  const small = characterText(isCapital(code) ? code | CASE_BIT : code);
  let parts = LIGATURE_PARTS[findText(LIGATURES, small, 0)] ?? canonicalParts(small);
  if (findText(VARIANTS, small, 0) >= 0) {
    parts = compatibleParts(small);
    form = Form.Variant;
  }
  for (let i = 0; i < textLength(parts) && code !== 0; i++) {
    const isCatalanDot = parts === "·" && (previous === "l" || previous === "L");
    const place = isCatalanDot ? -1 : findText(ALPHABET, parts[i], 0);
    const mark = findText(MARKS, parts[i], 0);
    if (place >= 0) addLetter(key, place, form);
    else if (mark >= 0) push(key.accents, mark);
  }
}

/** Gives where the digits end. */
function addNumber(key: SortKey, text: Text, start: number): number {
  while (text[start] === "0" && isDigitAt(text, start + 1)) start++;
  let end = start;
  while (isDigitAt(text, end)) end++;
  addLetter(key, findText(ALPHABET, "\0", 0), Form.Small);
  push(key.letters, end - start);
  for (let i = start; i < end; i++) push(key.letters, codeAt(text, i));
  return end;
}

function sortKey(text: Text, isNumeric: boolean): SortKey {
  const key: SortKey = { letters: [], accents: [], forms: [] };
  for (let i = 0; i < textLength(text); i++) {
    if (isNumeric && isDigitAt(text, i)) i = addNumber(key, text, i) - 1;
    else addCharacter(key, codeAt(text, i), text[i - 1]);
  }
  return key;
}

function compareWeights(a: number[], b: number[]): number {
  for (let i = 0; i < lengthOf(a) && i < lengthOf(b); i++) {
    if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  }
  return lengthOf(a) === lengthOf(b) ? 0 : lengthOf(a) < lengthOf(b) ? -1 : 1;
}

/** Undefined if the letters of a stretch of ASCII do not settle it. */
function compareAscii(a: Text, b: Text): number | undefined {
  for (let i = 0; i < textLength(a) && i < textLength(b); i++) {
    const first = ASCII_PLACES[codeAt(a, i)];
    const second = ASCII_PLACES[codeAt(b, i)];
    if (!(first >= 0 && second >= 0)) return undefined;
    if (first !== second) return first < second ? -1 : 1;
  }
  return a === b ? 0 : undefined;
}

export function checkEnglish(locale: Value): void {
  if (locale === undefined || locale === "en" || locale === "en-US" || locale === "en-GB") return;
  refuse("Locales other than English are not supported");
}

function checkOptions(options: Value): void {
  const keys = ownKeys(toObject(options), Listing.Strings);
  for (let i = 0; i < lengthOf(keys); i++) {
    if (keys[i] === "numeric" || keys[i] === "sensitivity") continue;
    refuse("localeCompare() supports only the options numeric and sensitivity");
  }
}

export function collate(a: Text, b: Text, options: Value): number {
  if (options !== undefined) checkOptions(options);
  const isNumeric = !!options?.numeric;
  const sensitivity = options?.sensitivity ?? "variant";
  if (sensitivity !== "variant" && sensitivity !== "accent" && sensitivity !== "base") {
    refuse("localeCompare() supports only the sensitivities base, accent and variant");
  }
  const settled = isNumeric ? undefined : compareAscii(a, b);
  if (settled !== undefined) return settled;
  const first = sortKey(a, isNumeric);
  const second = sortKey(b, isNumeric);
  const byLetters = compareWeights(first.letters, second.letters);
  if (byLetters !== 0 || sensitivity === "base") return byLetters;
  const byAccents = compareWeights(first.accents, second.accents);
  if (byAccents !== 0 || sensitivity === "accent") return byAccents;
  return compareWeights(first.forms, second.forms);
}

// FAT's two kinds of name: eleven bytes of upper case, and a long one in the entries before it.

import { fail, join, SdError } from "./error";

export const SHORT_NAME_BYTES: usize = 11;
const BASE_BYTES = 8;
const EXTENSION_BYTES = 3;
/** Where an entry says that a part of its short name is shown in lower case. */
export const CASE_FLAGS: usize = 12;
const LOWER_BASE: u8 = 0x08;
const LOWER_EXTENSION: u8 = 0x10;

export const UNITS_AN_ENTRY = 13;
/** A new name's entries must share a sector, so that one write makes them all. */
const LONGEST_NEW_NAME = 15 * UNITS_AN_ENTRY;

const SPACE = 0x20;
const DOT = 0x2e;
const UNDERSCORE = 0x5f;
const FORBIDDEN = '"*/:<>?\\|';
const ONLY_IN_LONG_NAMES = " +,.;=[]";
/** A short name has no mark of its code page. This is the upper half of 437, the usual one. */
const CODE_PAGE =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
/** A first byte of 0xE5 would mark the entry as deleted, so this stands for it. */
const ESCAPED_E5 = 0x05;

const SPELLING = memory.data(2 * (BASE_BYTES + 1 + EXTENSION_BYTES), 2);

/** Where a long name's entry keeps one of its 13 characters. */
export function unitOffset(index: i32): usize {
  return 2 * index + (index < 5 ? 1 : index < 11 ? 4 : 6);
}

export function shortChecksum(entry: usize): u32 {
  let sum: u32 = 0;
  for (let at: usize = 0; at < SHORT_NAME_BYTES; at++) {
    sum = (((sum & 1) << 7) + (sum >> 1) + load<u8>(entry + at)) & 0xff;
  }
  return sum;
}

export function shortNameOf(entry: usize): string {
  const flags = load<u8>(entry, CASE_FLAGS);
  let length = spell(entry, BASE_BYTES, (flags & LOWER_BASE) !== 0, 0);
  if (load<u8>(entry, BASE_BYTES) !== SPACE) {
    store<u16>(SPELLING + 2 * length, DOT);
    length = spell(
      entry + BASE_BYTES,
      EXTENSION_BYTES,
      (flags & LOWER_EXTENSION) !== 0,
      length + 1,
    );
  }
  return String.UTF16.decodeUnsafe(SPELLING, 2 * length);
}

function spell(part: usize, bytes: i32, isLower: bool, length: i32): i32 {
  while (bytes > 0 && load<u8>(part + bytes - 1) === SPACE) bytes--;
  for (let at = 0; at < bytes; at++) {
    let code = <i32>load<u8>(part + at);
    if (code === ESCAPED_E5) code = 0xe5;
    if (code >= 0x80) code = CODE_PAGE.charCodeAt(code - 0x80);
    store<u16>(SPELLING + 2 * length++, isLower ? lowerCase(code) : code);
  }
  return length;
}

/** Whether the bytes could be a short name, and not stray data. */
export function isShortName(entry: usize): bool {
  if (load<u8>(entry) === SPACE) return false;
  for (let at: usize = load<u8>(entry) === ESCAPED_E5 ? 1 : 0; at < SHORT_NAME_BYTES; at++) {
    const code = <i32>load<u8>(entry + at);
    // The second byte of a Japanese character may be a backslash or a bar.
    const isSecond = at > 0 && load<u8>(entry + at - 1) >= 0x80;
    if (code < SPACE || (!isSecond && isOneOf(code, FORBIDDEN))) return false;
  }
  return true;
}

/** For the Latin-1, Greek and Cyrillic alphabets. */
export function lowerCase(code: i32): i32 {
  if (code < 0x80) return <u32>(code - 0x41) < 26 ? code + 0x20 : code;
  const isUpper =
    (code >= 0xc0 && code <= 0xde && code !== 0xd7) ||
    (code >= 0x391 && code <= 0x3ab) ||
    (code >= 0x410 && code <= 0x42f);
  return isUpper ? code + 0x20 : code >= 0x400 && code <= 0x40f ? code + 0x50 : code;
}

/** Orders names without regard to case. */
export function compareNames(a: string, b: string): i32 {
  for (let at = 0; at < min(a.length, b.length); at++) {
    const difference = lowerCase(a.charCodeAt(at)) - lowerCase(b.charCodeAt(at));
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function checkNewName(name: string): bool {
  const last = name.charCodeAt(name.length - 1);
  let isGood = name.length <= LONGEST_NEW_NAME && last !== DOT && last !== SPACE;
  for (let at = 0; isGood && at < name.length; at++) {
    isGood = name.charCodeAt(at) >= SPACE && !isOneOf(name.charCodeAt(at), FORBIDDEN);
  }
  return isGood || fail(SdError.BadName, join('"', name, '" cannot be a name on an SD card.'));
}

/**
 * Writes the short name for a name, with its case flags, into an entry. Returns whether that
 * spells the name exactly. If it does not, it is only a start for `numberShortName`.
 */
export function writeShortName(entry: usize, name: string): bool {
  const dot = name.lastIndexOf(".");
  const baseEnd = dot > 0 ? dot : name.length;
  memory.fill(entry, <u8>SPACE, SHORT_NAME_BYTES);
  store<u8>(entry, UNDERSCORE);
  const isBaseLower = writePart(entry, BASE_BYTES, name, 0, baseEnd);
  const isExtensionLower = writePart(
    entry + BASE_BYTES,
    EXTENSION_BYTES,
    name,
    baseEnd,
    name.length,
  );
  const flags = (isBaseLower ? LOWER_BASE : 0) | (isExtensionLower ? LOWER_EXTENSION : 0);
  store<u8>(entry, flags, CASE_FLAGS);
  if (shortNameOf(entry) === name) return true;
  store<u8>(entry, 0, CASE_FLAGS);
  return false;
}

/** Returns whether the part had a lower-case letter. */
function writePart(part: usize, room: i32, name: string, from: i32, to: i32): bool {
  let hasLower = false;
  for (let at = from, length = 0; at < to && length < room; at++) {
    let code = name.charCodeAt(at);
    if (code === SPACE || code === DOT) continue;
    if (code >= 0x7f || isOneOf(code, ONLY_IN_LONG_NAMES)) code = UNDERSCORE;
    const isLower = <u32>(code - 0x61) < 26;
    hasLower = hasLower || isLower;
    store<u8>(part + length++, isLower ? code - 0x20 : code);
  }
  return hasLower;
}

/** Ends the first part of a short name in "~" and a number. */
export function numberShortName(entry: usize, number: u32): void {
  let digits = 1;
  for (let rest = number; rest >= 10; rest /= 10) digits++;
  let tilde = 1;
  while (tilde < BASE_BYTES - 1 - digits && load<u8>(entry + tilde) !== SPACE) tilde++;
  store<u8>(entry + tilde, 0x7e);
  for (; digits > 0; digits--, number /= 10)
    store<u8>(entry + tilde + digits, 0x30 + (number % 10));
}

function isOneOf(code: i32, characters: string): bool {
  for (let at = 0; at < characters.length; at++)
    if (characters.charCodeAt(at) === code) return true;
  return false;
}

// Vigenère's cipher shifts each letter along the alphabet by the next letter of a key. Part 2
// puts it between two more steps: reversing the text, and scrambling the bits of each byte.
// Every step can be undone, and `decrypt` undoes them in the opposite order.

import { Char, inputError, isLetter, isLower, quote, TextBuilder } from "tinsel-ds/puzzle";

export const title = "Secret Message";

const ALPHABET = 26;
const FORWARDS = 1;
const BACKWARDS = -1;
const HEX_DIGITS = "0123456789abcdef";
/** Two digits and a space. */
const HEX_WIDTH = 3;

class Message {
  key: string = "";
  text: string = "";
}

export function parse(input: string): Message {
  const lines = input.split("\n", 3);
  const key = lines[0];
  for (let index = 0; index < key.length; index++) {
    if (isLetter(key.charCodeAt(index))) continue;
    inputError(1, `expected a key of letters from A to Z, found ${quote(key)}`);
  }
  if (lines.length < 2) inputError(1, "expected a line of text after the key");
  if (lines.length > 2) inputError(3, "expected the end of the input after one line of text");
  return { key, text: lines[1] };
}

export function part1(message: Message): string {
  return vigenere(message.text, message.key, FORWARDS);
}

export function part2(message: Message): string {
  return encrypt(message.text, message.key);
}

export function encrypt(text: string, key: string): string {
  const shifted = vigenere(reverse(text), key, FORWARDS);
  const bytes = Uint8Array.wrap(String.UTF8.encode(shifted));
  const hex = new TextBuilder();
  for (let index = 0; index < bytes.length; index++) {
    const high = swapPairs(bytes[index] >> 4);
    const low = (bytes[index] & 0xf) ^ high;
    if (index > 0) hex.add(" ");
    hex.addByte(HEX_DIGITS.charCodeAt(high));
    hex.addByte(HEX_DIGITS.charCodeAt(low));
  }
  return hex.toString();
}

/** Takes what `encrypt` gives, and returns the text with its letters in upper case. */
export function decrypt(hex: string, key: string): string {
  const shifted = new TextBuilder();
  for (let index = 0; index < hex.length; index += HEX_WIDTH) {
    const high = HEX_DIGITS.indexOf(hex.charAt(index));
    const low = HEX_DIGITS.indexOf(hex.charAt(index + 1));
    shifted.addByte((swapPairs(high) << 4) | (low ^ high));
  }
  return reverse(vigenere(shifted.toString(), key, BACKWARDS));
}

function vigenere(text: string, key: string, direction: i32): string {
  const bytes = Uint8Array.wrap(String.UTF8.encode(text));
  let keyIndex = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (!isLetter(bytes[index])) continue;
    const shift = direction * placeInAlphabet(key.charCodeAt(keyIndex));
    bytes[index] = Char.UpperA + ((placeInAlphabet(bytes[index]) + shift + ALPHABET) % ALPHABET);
    keyIndex = (keyIndex + 1) % key.length;
  }
  return String.UTF8.decode(bytes.buffer);
}

function placeInAlphabet(letter: i32): i32 {
  return letter - (isLower(letter) ? Char.LowerA : Char.UpperA);
}

/** The four bits abcd become badc. */
function swapPairs(bits: i32): i32 {
  return ((bits & 0b1010) >> 1) | ((bits & 0b0101) << 1);
}

function reverse(text: string): string {
  const reversed = new TextBuilder();
  for (let end = text.length; end > 0; ) {
    // A character such as an emoji takes two places in a string, which must stay in order.
    const start = text.codePointAt(end - 2) > 0xffff ? end - 2 : end - 1;
    reversed.add(text.substring(start, end));
    end = start;
  }
  return reversed.toString();
}

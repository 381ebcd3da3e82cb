// The menu's inflater as a solver. The input is a length and a DEFLATE stream in hexadecimal, and
// the answer is what comes out, in hexadecimal, with four bytes more that must stay zero.

import { inflate } from "../../../src/menu/inflate";

const SPARE_BYTES = 4;
const DIGITS = "0123456789abcdef";

export function part1(input: string): string {
  const space = input.indexOf(" ");
  const stream = new StaticArray<u8>((input.length - space) / 2 + SPARE_BYTES);
  for (let at = space + 1, index = 0; at < input.length; at += 2) {
    stream[index++] = <u8>(digit(input.charCodeAt(at)) * 16 + digit(input.charCodeAt(at + 1)));
  }
  const output = new StaticArray<u8>(i32.parse(input.substring(0, space)) + SPARE_BYTES);
  inflate(changetype<usize>(stream), changetype<usize>(output));

  const codes = new Array<i32>(output.length * 2);
  for (let index = 0; index < output.length; index++) {
    codes[2 * index] = DIGITS.charCodeAt(output[index] >> 4);
    codes[2 * index + 1] = DIGITS.charCodeAt(output[index] & 15);
  }
  return String.fromCharCodes(codes);
}

function digit(code: i32): i32 {
  return DIGITS.indexOf(String.fromCharCode(code));
}

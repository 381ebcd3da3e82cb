// Node's `Buffer`: a Uint8Array that converts to and from text.

import { refuse } from "../kernel/exceptions";
import { decodeUtf8, encodeUtf8, utf8Length } from "../kernel/utf8";
import { isTypedArray } from "../layout/array";
import { Value } from "../layout/types";
import { isUtf8 } from "./encoding";
import { CUSTOM_INSPECTION } from "./inspect/index";
import { counted } from "./inspect/layout";

const HEX = "0123456789abcdef";
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const MOST_BYTES_SHOWN = 50;
/** Its static members differ from Uint8Array's. */
const Bytes: new (source: Value, offset?: number, length?: number) => Uint8Array = Uint8Array;

function isLatin1(encoding: Value): boolean {
  return encoding === "latin1" || encoding === "binary" || encoding === "ascii";
}

/** Hexadecimal and base 64 are both digits of so many bits. */
function digitsOf(encoding: Value): string {
  if (encoding !== "hex" && encoding !== "base64")
    refuse(`The encoding ${encoding} is not supported`);
  return encoding === "hex" ? HEX : BASE64;
}

function bytesOfDigits(text: string, digits: string): number[] {
  const bytes: number[] = [];
  let bits = 0;
  let count = 0;
  for (const character of digits === HEX ? text.toLowerCase() : text) {
    const digit = digits.indexOf(character);
    if (character === "=" || (digit < 0 && digits === HEX)) break;
    if (digit < 0) continue;
    bits = ((bits << (digits === HEX ? 4 : 6)) | digit) & 0xffff;
    count += digits === HEX ? 4 : 6;
    if (count < 8) continue;
    count -= 8;
    bytes.push((bits >> count) & 0xff);
  }
  return bytes;
}

function digitsOfBytes(bytes: Uint8Array, digits: string): string {
  const width = digits === HEX ? 4 : 6;
  let text = "";
  for (let bit = 0; bit < 8 * bytes.length; bit += width) {
    const pair = (bytes[bit >> 3] << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    text += digits[(pair >> (16 - width - (bit & 7))) & (digits.length - 1)];
  }
  while (digits === BASE64 && text.length % 4 !== 0) text += "=";
  return text;
}

export function bufferOfText(text: string, encoding: Value = "utf8"): BufferBuiltin {
  if (isUtf8(encoding)) return encodeUtf8(text, new BufferBuiltin(utf8Length(text)));
  if (!isLatin1(encoding)) return new BufferBuiltin(bytesOfDigits(text, digitsOf(encoding)));
  const bytes = new BufferBuiltin(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Uint8Array's searches take only a number, and Buffer's a row of bytes too. */
function search(bytes: Uint8Array, wanted: Value, start: number, step: number): number {
  const row = typeof wanted === "number" ? [wanted & 0xff] : BufferBuiltin.from(wanted);
  let at = start < 0 ? start + bytes.length : start;
  if (step > 0 ? at < 0 : at > bytes.length) at = step > 0 ? 0 : bytes.length;
  for (; at >= 0 && at <= bytes.length; at += step) {
    let matched = 0;
    while (matched < row.length && bytes[at + matched] === row[matched]) matched++;
    if (matched === row.length) return at;
  }
  return -1;
}

export class BufferBuiltin extends Bytes {
  static {
    (BufferBuiltin.prototype as Value)[Symbol.for(CUSTOM_INSPECTION)] = showBuffer;
  }

  static from(source: Value, encodingOrOffset?: Value, length?: number): BufferBuiltin {
    if (typeof source === "string") return bufferOfText(source, encodingOrOffset);
    return new BufferBuiltin(source, encodingOrOffset, length);
  }

  static alloc(size: number, filler: Value = 0): BufferBuiltin {
    return new BufferBuiltin(size).fill(filler);
  }

  static allocUnsafe(size: number): BufferBuiltin {
    return new BufferBuiltin(size);
  }

  static isBuffer(value: Value): boolean {
    return value instanceof BufferBuiltin;
  }

  static byteLength(source: Value, encoding?: Value): number {
    return isTypedArray(source) ? source.byteLength : BufferBuiltin.from(source, encoding).length;
  }

  static concat(parts: Uint8Array[], length?: number): BufferBuiltin {
    let total = 0;
    for (const part of parts) total += part.length;
    const whole = new BufferBuiltin(length ?? total);
    let at = 0;
    for (const part of parts) {
      if (at < whole.length) whole.set(part.subarray(0, whole.length - at), at);
      at += part.length;
    }
    return whole;
  }

  override toString(encoding: Value = "utf8", start = 0, end = this.length): string {
    const bytes = this.subarray(Math.max(start, 0), Math.max(end, 0));
    if (isUtf8(encoding)) return decodeUtf8(bytes);
    if (!isLatin1(encoding)) return digitsOfBytes(bytes, digitsOf(encoding));
    let text = "";
    for (const byte of bytes)
      text += String.fromCharCode(encoding === "ascii" ? byte & 0x7f : byte);
    return text;
  }

  override fill(filler: Value, start = 0, end = this.length): this {
    if (typeof filler === "number") return super.fill(filler, start, end);
    const row = BufferBuiltin.from(filler);
    for (let at = start; at < end; at++) this[at] = row[(at - start) % row.length];
    return this;
  }

  override slice(start?: number, end?: number): Value {
    return this.subarray(start, end);
  }

  override indexOf(wanted: Value, start = 0): number {
    return search(this, wanted, start, 1);
  }

  override lastIndexOf(wanted: Value, start = this.length): number {
    return search(this, wanted, start, -1);
  }

  override includes(wanted: Value, start = 0): boolean {
    return search(this, wanted, start, 1) >= 0;
  }

  equals(other: Uint8Array): boolean {
    return this.length === other.length && search(this, other, 0, -1) === 0;
  }

  readUInt8(at = 0): number {
    if (!(at in this)) throw new RangeError("Attempt to access memory outside buffer bounds");
    return this[at];
  }

  toJSON(): object {
    return { type: "Buffer", data: [...this] };
  }
}

function showBuffer(this: Uint8Array): string {
  let text = "";
  for (let at = 0; at < this.length && at < MOST_BYTES_SHOWN; at++) {
    text += `${at > 0 ? " " : ""}${HEX[this[at] >> 4]}${HEX[this[at] & 15]}`;
  }
  const extra = this.length - MOST_BYTES_SHOWN;
  return `<Buffer ${text}${extra > 0 ? ` ... ${counted(extra, "more byte")}` : ""}>`;
}

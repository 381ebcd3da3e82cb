// Strings and their encodings.

import { below, note, noteBytes, noteText } from "./trial";

const PIECES = ["a", "b", "ab", " ", ",", "Z", "é", "ß", "Σ", "€", "🎄", "aaaaaaaaa"];

export function someText(): string {
  let text = "";
  for (let left = below(12); left > 0; left--) text += PIECES[below(PIECES.length)];
  return text;
}

export function strings(): void {
  const a = someText();
  const b = below(2) === 0 ? someText() : a.substring(below(8), below(24));
  const at = below(12) - 3;
  note(<i32>(a < b) | ((<i32>(a === b)) << 1) | ((<i32>(a >= b)) << 2));
  note(<i32>a.startsWith(b, at) | ((<i32>a.endsWith(b)) << 1));
  note(a.indexOf(b, at) * 64 + a.lastIndexOf(b));
  note(a.localeCompare(b));
  note(a.codePointAt(at));
  noteText(a.slice(at, below(12) - 3) + b.substr(at, 5) + a.charAt(at) + b.trim());
  noteText(a.padStart(below(30), b) + b.padEnd(below(30), a) + b.repeat(below(4)));
  noteText(a.replace(b, "<>") + a.replaceAll(PIECES[below(5)], b));
  const stretched = "a-a".replaceAll("a", a);
  noteText(someText() + stretched);
  noteText(a.toUpperCase() + b.toLowerCase());
  noteText(a.split(PIECES[below(5)]).sort().join(b));
  noteText(`${a}:${at}:${b.split("").reverse().join("")}`);
  noteText(String.fromCharCodes([65 + at, 66, 67]) + String.fromCodePoint(0xfffa + at + 3));
}

export function encodings(): void {
  const text = someText();
  const utf8 = String.UTF8.encode(text, below(2) === 0);
  noteBytes(changetype<usize>(utf8), utf8.byteLength);
  noteText(String.UTF8.decode(utf8.slice(below(4)), true));
  noteText(String.UTF16.decode(String.UTF16.encode(text).slice(below(3))));
  noteText(decodeURIComponent(encodeURIComponent(text)));

  const buffer = new Uint8Array(8 + text.length * 3);
  const place = buffer.dataStart + below(8);
  const length = String.UTF8.encodeUnsafe(changetype<usize>(text), text.length, place);
  noteText(String.UTF8.decodeUnsafe(place, length));
  String.UTF16.encodeUnsafe(changetype<usize>(text), text.length, place);
  noteText(String.UTF16.decodeUnsafe(place, text.length * 2));
  noteBytes(buffer.dataStart, buffer.length);
}

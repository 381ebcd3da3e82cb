/** ASCII bytes by name, since TypeScript has no character literals. */
export namespace Char {
  export const Tab: u8 = 0x09;
  export const Newline: u8 = 0x0a;
  export const Space: u8 = 0x20;
  export const Bang: u8 = 0x21;
  export const Quote: u8 = 0x22;
  export const Hash: u8 = 0x23;
  export const Dollar: u8 = 0x24;
  export const Percent: u8 = 0x25;
  export const Ampersand: u8 = 0x26;
  export const Apostrophe: u8 = 0x27;
  export const OpenParen: u8 = 0x28;
  export const CloseParen: u8 = 0x29;
  export const Star: u8 = 0x2a;
  export const Plus: u8 = 0x2b;
  export const Comma: u8 = 0x2c;
  export const Minus: u8 = 0x2d;
  export const Dot: u8 = 0x2e;
  export const Slash: u8 = 0x2f;
  export const Zero: u8 = 0x30;
  export const Nine: u8 = 0x39;
  export const Colon: u8 = 0x3a;
  export const Semicolon: u8 = 0x3b;
  export const Less: u8 = 0x3c;
  export const Equals: u8 = 0x3d;
  export const Greater: u8 = 0x3e;
  export const Question: u8 = 0x3f;
  export const At: u8 = 0x40;
  export const UpperA: u8 = 0x41;
  export const UpperE: u8 = 0x45;
  export const UpperS: u8 = 0x53;
  export const UpperZ: u8 = 0x5a;
  export const OpenBracket: u8 = 0x5b;
  export const Backslash: u8 = 0x5c;
  export const CloseBracket: u8 = 0x5d;
  export const Caret: u8 = 0x5e;
  export const Underscore: u8 = 0x5f;
  export const LowerA: u8 = 0x61;
  export const LowerV: u8 = 0x76;
  export const LowerZ: u8 = 0x7a;
  export const OpenBrace: u8 = 0x7b;
  export const Pipe: u8 = 0x7c;
  export const CloseBrace: u8 = 0x7d;
  export const Tilde: u8 = 0x7e;
}

/** The byte of a one-character string. Call it outside hot loops: `const BOX = char("O")`. */
export function char(text: string): u8 {
  return <u8>text.charCodeAt(0);
}

export function isDigit(byte: i32): bool {
  return <u32>(byte - Char.Zero) < 10;
}

export function isLower(byte: i32): bool {
  return <u32>(byte - Char.LowerA) < 26;
}

export function isUpper(byte: i32): bool {
  return <u32>(byte - Char.UpperA) < 26;
}

export function isLetter(byte: i32): bool {
  return isLower(byte | 0x20);
}

/** A byte as an error message names it. */
export function describeByte(byte: i32): string {
  if (byte < 0) return "the end of the input";
  if (byte === Char.Newline) return "the end of the line";
  if (byte === Char.Space) return "a space";
  if (byte === Char.Tab) return "a tab";
  if (byte < <i32>Char.Space) return "a control character";
  if (byte > <i32>Char.Tilde) return "a character outside ASCII";
  return `"${String.fromCharCode(byte)}"`;
}

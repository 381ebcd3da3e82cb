// How `inspect` shows what is not an object.

import { toText } from "../../kernel/conversion";
import { findText } from "../../kernel/strings/search";
import { sliceText } from "../../kernel/text";
import { describeSymbol } from "../../language/describe";
import { codeAt } from "../../layout/text";
import { Value } from "../../layout/types";
import { type Context, Style, styled } from "./context";
import { counted, spaces } from "./layout";

const UPPER_HEX = "0123456789ABCDEF";
const LOWER_HEX = "0123456789abcdef";
/** The escapes of the codes from 8 to 13. */
const SHORT_ESCAPES = "btn fr";
const LONGEST_UNBROKEN = 16;

/** A string is shown as it is. */
export function primitiveText(value: Value): string {
  if (typeof value === "symbol") return describeSymbol(value);
  if (typeof value === "bigint") return `${value}n`;
  return value === 0 && 1 / value < 0 ? "-0" : toText(value);
}

export function showPrimitive(context: Context, value: Value): string {
  if (typeof value === "string") return showText(context, value);
  let style = typeof value === "symbol" ? Style.Text : Style.Number;
  if (value === undefined) style = Style.Undefined;
  return styled(context, primitiveText(value), value === null ? Style.Null : style);
}

/** A long string is cut short, and goes on a new line after each of its line feeds. */
function showText(context: Context, whole: string): string {
  const extra = whole.length - context.maxCharacters;
  const text = extra > 0 ? sliceText(whole, 0, context.maxCharacters) : whole;
  const isLong =
    text.length > LONGEST_UNBROKEN && text.length > context.lineWidth - context.margin - 4;
  let shown = "";
  let start = 0;
  do {
    const end = (isLong && findText(text, "\n", start) + 1) || text.length;
    if (start > 0) shown += ` +\n${spaces(context.margin + 2)}`;
    shown += styled(context, quoted(sliceText(text, start, end)), Style.Text);
    start = end;
  } while (start < text.length);
  return extra > 0 ? `${shown}... ${counted(extra, "more character")}` : shown;
}

export function quoted(text: string): string {
  let quote = "'";
  if (findText(text, "'", 0) >= 0) {
    if (findText(text, '"', 0) < 0) quote = '"';
    else if (findText(text, "`", 0) < 0 && findText(text, "\x24{", 0) < 0) quote = "`";
  }
  return `${quote}${escaped(text, quote)}${quote}`;
}

export function escaped(text: string, quote: string): string {
  let shown = "";
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const code = codeAt(text, at);
    let sequence = "";
    if (text[at] === quote || text[at] === "\\") sequence = text[at];
    else if (code >= 8 && code <= 13 && code !== 11) sequence = SHORT_ESCAPES[code - 8];
    else if (code < 0x20 || (code >= 0x7f && code < 0xa0))
      sequence = `x${hexadecimal(code, 2, UPPER_HEX)}`;
    else if (code >> 11 === 0x1b) {
      const isPair = code < 0xdc00 && at + 1 < text.length && codeAt(text, at + 1) >> 10 === 0x37;
      if (isPair) at++;
      else sequence = `u${hexadecimal(code, 4, LOWER_HEX)}`;
    }
    if (sequence === "") continue;
    shown += `${sliceText(text, start, at)}\\${sequence}`;
    start = at + 1;
  }
  return shown + sliceText(text, start, text.length);
}

function hexadecimal(code: number, count: number, digits: string): string {
  return count === 0 ? "" : hexadecimal(code >> 4, count - 1, digits) + digits[code & 15];
}

// Makes one string of the arguments of `console.log`, as `util.format` does.

import { showObject, toJson } from "tinsel:project";
import { toText } from "../kernel/conversion";
import { refuse } from "../kernel/exceptions";
import { leadingDecimal, leadingInteger } from "../kernel/number-prefixes";
import { findText } from "../kernel/strings/search";
import { sliceText } from "../kernel/text";
import { Value } from "../layout/types";
import { isObject } from "../layout/value";
import { primitiveText } from "./inspect/primitives";

const PLACEHOLDERS = "sdifjoOc";

export function format(values: Value[]): string {
  const template = values[0];
  let text = "";
  let used = 0;
  if (typeof template === "string") {
    used = 1;
    let start = 0;
    let at = values.length > 1 ? findText(template, "%", 0) : -1;
    for (; at >= 0 && at + 1 < template.length; at = findText(template, "%", at + 2)) {
      const letter = template[at + 1];
      const isFilled = used < values.length && findText(PLACEHOLDERS, letter, 0) >= 0;
      if (!isFilled && letter !== "%") continue;
      text += sliceText(template, start, at) + (isFilled ? fill(letter, values[used++]) : "%");
      start = at + 2;
    }
    text += sliceText(template, start, template.length);
  }
  for (; used < values.length; used++) {
    const value = values[used];
    if (used > 0) text += " ";
    text += isObject(value) ? show(value, "O") : primitiveText(value);
  }
  return text;
}

function show(value: Value, letter: string): string {
  if (showObject === undefined)
    refuse("Printing an object is not supported by way of this console");
  return showObject?.(value, letter) as string;
}

function fill(letter: string, value: Value): string {
  if (letter === "c") return "";
  if (letter === "s" && !isObject(value)) return primitiveText(value);
  if (letter === "s" || letter === "o" || letter === "O") return show(value, letter);
  if (letter === "j") {
    if (toJson === undefined) refuse("%j is supported only in a string that is written out");
    return `${toJson?.(value)}`;
  }
  if (typeof value === "symbol") return "NaN";
  if (letter === "f") return primitiveText(leadingDecimal(toText(value)));
  if (typeof value === "bigint") return primitiveText(value);
  return primitiveText(letter === "d" ? +value : leadingInteger(toText(value), 0));
}

// Fills in the placeholders of `console.log`'s first argument.

import { toJson } from "tinsel:project";
import { shift } from "../kernel/arrays";
import { toText } from "../kernel/conversion";
import { refuse } from "../kernel/exceptions";
import { leadingDecimal, leadingInteger } from "../kernel/number-prefixes";
import { findText } from "../kernel/strings/search";
import { sliceText } from "../kernel/text";
import { Value } from "../layout/types";
import { isObject } from "../layout/value";
import { show } from "./format";
import { primitiveText } from "./inspect/primitives";

const PLACEHOLDERS = "sdifjoOc";

/** Puts the text in the place of the template and of the values that it has used. */
export function fillTemplate(values: Value[]): void {
  const template: string = values[0];
  let text = "";
  let start = 0;
  let at = findText(template, "%", 0);
  for (; at >= 0 && at + 1 < template.length; at = findText(template, "%", at + 2)) {
    const letter = template[at + 1];
    const isFilled = values.length > 1 && findText(PLACEHOLDERS, letter, 0) >= 0;
    if (!isFilled && letter !== "%") continue;
    if (isFilled) shift(values);
    text += sliceText(template, start, at) + (isFilled ? fill(letter, values[0]) : "%");
    start = at + 2;
  }
  values[0] = text + sliceText(template, start, template.length);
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

// Characters and slices of a string, by JavaScript's several rules for positions.

import { emptyText, nanBox } from "../../layout/image";
import { codeAt, textLength } from "../../layout/text";
import { Text, Value } from "../../layout/types";
import { tag, UNDEFINED } from "../../layout/value";
import { characterText, sliceText } from "../text";
import { clampedPosition, nearInteger, relativePosition } from "./arguments";
import { pointAt } from "./code-points";

export function characterOrEmpty(text: Text, position: Value): Text {
  const index = nearInteger(position);
  return <u32>index < <u32>textLength(text) ? characterText(codeAt(text, index)) : emptyText();
}

export function relativeCharacter(text: Text, position: Value): Value {
  let index = nearInteger(position);
  if (index < 0) index += textLength(text);
  return <u32>index < <u32>textLength(text) ? characterText(codeAt(text, index)) : UNDEFINED;
}

export function codeOrNan(text: Text, position: Value): Value {
  const index = nearInteger(position);
  return <u32>index < <u32>textLength(text) ? tag(codeAt(text, index)) : nanBox();
}

export function pointOrUndefined(text: Text, position: Value): Value {
  const index = nearInteger(position);
  return <u32>index < <u32>textLength(text) ? tag(pointAt(text, index)) : UNDEFINED;
}

export function relativeSlice(text: Text, start: Value, end: Value): Text {
  const length = textLength(text);
  const from = relativePosition(start, length, 0);
  return sliceText(text, from, max(from, relativePosition(end, length, length)));
}

export function sliceBetween(text: Text, start: Value, end: Value): Text {
  const length = textLength(text);
  const from = clampedPosition(start, length, 0);
  const to = clampedPosition(end, length, length);
  return sliceText(text, min(from, to), max(from, to));
}

export function countedSlice(text: Text, start: Value, count: Value): Text {
  const from = relativePosition(start, textLength(text), 0);
  const rest = textLength(text) - from;
  return sliceText(text, from, from + clampedPosition(count, rest, rest));
}

import { codeAt, textLength } from "../../layout/text";
import { Text } from "../../layout/types";
import { isSpace } from "../numerals";
import { sliceText } from "../text";

export enum Side {
  Start = 1,
  End = 2,
  Both = 3,
}

export function trimText(text: Text, sides: Side): Text {
  let start = 0;
  let end = textLength(text);
  if ((sides & Side.Start) !== 0) while (start < end && isSpace(codeAt(text, start))) start++;
  if ((sides & Side.End) !== 0) while (start < end && isSpace(codeAt(text, end - 1))) end--;
  return sliceText(text, start, end);
}

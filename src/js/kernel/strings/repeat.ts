// Repeating and padding.

import { emptyText } from "../../layout/image";
import { charactersOf, textLength, widthShift } from "../../layout/text";
import { Text } from "../../layout/types";
import { checkTextLength, copyCodes, finishText, newText } from "../text";
import { FAR } from "./arguments";
import { Side } from "./trim";

/** Each copy doubles what is there. */
function fillWith(characters: usize, shift: i32, length: i32, pattern: Text): void {
  let done = min(textLength(pattern), length);
  copyCodes(characters, shift, charactersOf(pattern), widthShift(pattern), done);
  while (done < length) {
    const count = min(done, length - done);
    copyCodes(characters + <usize>(done << shift), shift, characters, shift, count);
    done += count;
  }
}

export function repeatText(text: Text, count: i32): Text {
  const length = <i32>min<i64>(<i64>textLength(text) * <i64>count, FAR);
  if (length === 0) return emptyText();
  if (count === 1) return text;
  const result = newText(length, widthShift(text));
  fillWith(charactersOf(result), widthShift(text), length, text);
  return result;
}

/** `length` is more than the text's. */
export function padText(text: Text, length: i32, filler: Text, side: Side): Text {
  if (textLength(filler) === 0) return text;
  checkTextLength(length);
  const shift = widthShift(text) | widthShift(filler);
  const result = newText(length, shift);
  const characters = charactersOf(result);
  const kept = textLength(text);
  const padding = length - kept;
  const textAt = side === Side.Start ? padding : 0;
  const paddingAt = side === Side.Start ? 0 : kept;
  const target = characters + <usize>(textAt << shift);
  copyCodes(target, shift, charactersOf(text), widthShift(text), kept);
  fillWith(characters + <usize>(paddingAt << shift), shift, padding, filler);
  return finishText(result);
}

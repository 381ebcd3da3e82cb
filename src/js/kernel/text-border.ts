// Between JavaScript's strings and AssemblyScript's.

import { charactersOf, textLength, widthShift } from "../layout/text";
import { Text } from "../layout/types";
import { copyCodes, textOfCodes } from "./text";

export function fromString(source: string): Text {
  return textOfCodes(changetype<usize>(source), 1, source.length);
}

export function toAssemblyString(text: Text): string {
  const length = textLength(text);
  const copy = __new((<usize>length) << 1, idof<string>());
  copyCodes(copy, 1, charactersOf(text), widthShift(text), length);
  return changetype<string>(copy);
}

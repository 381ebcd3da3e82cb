// join.

import { elementsOf, heldElement, lengthOf, storeElement } from "../../layout/array";
import { passSpare } from "../../layout/call";
import { emptyText } from "../../layout/image";
import { SPARE_ARGUMENTS } from "../../layout/roots";
import { isText } from "../../layout/text";
import { Text, Thing } from "../../layout/types";
import { HOLE, isNullish, isSmall } from "../../layout/value";
import { newArray, push, resizeArray } from "../arrays";
import { joinParts, joinRow } from "../concatenation";
import { toPart } from "../conversion";
import { getElement } from "./elements";

/** So many parts are joined at a time, to keep their list short. */
const BATCH = 256;

function holdsOnlyParts(source: Thing, length: i32): bool {
  for (let index = 0; index < length; index++) {
    const element = heldElement(source, index);
    if (!isSmall(element) && (element === HOLE || !isText(element))) return false;
  }
  return true;
}

export function joinElements(source: Thing, length: i32, separator: Text): Text {
  if (length === 0) return emptyText();
  const isSeparated = separator !== emptyText();
  if ((!isSeparated || 2 * length <= SPARE_ARGUMENTS) && holdsOnlyParts(source, length)) {
    if (!isSeparated) return joinRow(elementsOf(source), length);
    for (let index = 0; index < length; index++) {
      passSpare(2 * index, heldElement(source, index));
      passSpare(2 * index + 1, separator);
    }
    return joinParts(2 * length - 1);
  }
  const parts = newArray(0, min(2 * length, BATCH + 2));
  for (let index = 0; index < length; index++) {
    if (index > 0 && isSeparated) push(parts, separator);
    const element = getElement(source, index);
    if (!isNullish(element)) push(parts, toPart(element));
    if (lengthOf(parts) >= BATCH) {
      storeElement(parts, 0, joinRow(elementsOf(parts), lengthOf(parts)));
      resizeArray(parts, 1);
    }
  }
  return joinRow(elementsOf(parts), lengthOf(parts));
}

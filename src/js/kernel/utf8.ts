// Between strings and their bytes in UTF-8.

import { lengthOf, typedElementsOf } from "../layout/array";
import { charactersOf, storeCode, textLength } from "../layout/text";
import { Count, Text, Thing } from "../layout/types";
import { FIRST_ASTRAL, isSurrogate, leadOf, pointAt, trailOf } from "./strings/code-points";
import { newText, textOfCodes } from "./text";

const REPLACEMENT = 0xfffd;

function bytesAfterLead(point: i32): i32 {
  return point < 0x80 ? 0 : point < 0x800 ? 1 : point < FIRST_ASTRAL ? 2 : 3;
}

export function utf8Length(text: Text): Count {
  let count = 0;
  for (let at = 0; at < textLength(text); at++) {
    const point = pointAt(text, at);
    if (point >= FIRST_ASTRAL) at++;
    count += 1 + bytesAfterLead(point);
  }
  return count;
}

/** `bytes` is a Uint8Array of `utf8Length`. */
export function encodeUtf8(text: Text, bytes: Thing): Thing {
  let to = typedElementsOf(bytes);
  for (let at = 0; at < textLength(text); at++) {
    let point = pointAt(text, at);
    if (point >= FIRST_ASTRAL) at++;
    else if (isSurrogate(point)) point = REPLACEMENT;
    let more = bytesAfterLead(point);
    store<u8>(to++, more === 0 ? point : (0xff80 >> more) | (point >> (6 * more)));
    while (more-- > 0) store<u8>(to++, 0x80 | ((point >> (6 * more)) & 0x3f));
  }
  return bytes;
}

/** `bytes` is a Uint8Array. Each start of a character that goes wrong gives one U+FFFD. */
export function decodeUtf8(bytes: Thing): Text {
  const size = lengthOf(bytes);
  const draft = newText(size, 1);
  let length = 0;
  for (let at = 0; at < size; ) {
    const lead = <i32>load<u8>(typedElementsOf(bytes) + <usize>at);
    at++;
    let more = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let point = more > 0 ? lead & (0x3f >> more) : lead < 0x80 ? lead : REPLACEMENT;
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; more > 0 && at < size; more--) {
      const next = <i32>load<u8>(typedElementsOf(bytes) + <usize>at);
      if (next < least || next > most) break;
      point = (point << 6) | (next & 0x3f);
      least = 0x80;
      most = 0xbf;
      at++;
    }
    if (more > 0) point = REPLACEMENT;
    if (point >= FIRST_ASTRAL) storeCode(charactersOf(draft), 1, length++, leadOf(point));
    storeCode(charactersOf(draft), 1, length++, point >= FIRST_ASTRAL ? trailOf(point) : point);
  }
  return textOfCodes(charactersOf(draft), 1, length);
}

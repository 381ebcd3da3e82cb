// Strings as code units and as code points.

import { ErrorKind, throwError } from "../../kernel/exceptions";
import { toObject } from "../../kernel/objects";
import { argumentText, nearInteger, receiverText } from "../../kernel/strings/arguments";
import { appendCode, appendPoint, builtText, newBuilder } from "../../kernel/strings/builder";
import {
  FIRST_ASTRAL,
  isSurrogate,
  LAST_POINT,
  pointAt,
  pointTextAt,
} from "../../kernel/strings/code-points";
import { codeOrNan, pointOrUndefined } from "../../kernel/strings/pieces";
import { characterText } from "../../kernel/text";
import { Cursor } from "../../language/cursor";
import { newIterator, newIteratorPrototype } from "../../language/iterator";
import { lengthOf } from "../../layout/array";
import { textLength } from "../../layout/text";
import { Text, Thing, Value } from "../../layout/types";
import { doneMark } from "../../layout/value";

const REPLACEMENT_CHARACTER = 0xfffd;

const stringIteratorPrototype = newIteratorPrototype("String Iterator");

class PointCursor extends Cursor {
  readonly text: Text;
  position = 0;

  constructor(text: Text) {
    super();
    this.text = text;
  }

  /** @hot */
  step(): Value {
    if (this.position >= textLength(this.text)) return doneMark();
    const point = pointTextAt(this.text, this.position);
    this.position += textLength(point);
    return point;
  }
}

function wellFormed(text: Text): Text {
  const builder = newBuilder(textLength(text));
  for (let i = 0; i < textLength(text); i++) {
    const point = pointAt(text, i);
    if (point >= FIRST_ASTRAL) i++;
    appendPoint(builder, isSurrogate(point) ? REPLACEMENT_CHARACTER : point);
  }
  return builtText(builder);
}

export class StringCodes {
  static fromCharCode(...codes: Value[]): Text {
    if (lengthOf(codes) === 1) return characterText(+codes[0] & 0xffff);
    const builder = newBuilder(lengthOf(codes));
    for (let i = 0; i < lengthOf(codes); i++) appendCode(builder, +codes[i] & 0xffff);
    return builtText(builder);
  }

  static fromCodePoint(...points: Value[]): Text {
    const builder = newBuilder(0);
    for (let i = 0; i < lengthOf(points); i++) {
      const point = +points[i];
      if (point !== nearInteger(point) || point < 0 || point > LAST_POINT) {
        throwError(ErrorKind.Range, "Invalid code point %", points[i], undefined);
      }
      appendPoint(builder, point);
    }
    return builtText(builder);
  }

  static raw(template: Value, ...values: Value[]): Text {
    const pieces = toObject(toObject(template).raw);
    const count = nearInteger(pieces.length);
    let text = "";
    for (let i = 0; i < count; i++) {
      text += argumentText(pieces[i]);
      if (i + 1 < count && i < lengthOf(values)) text += argumentText(values[i]);
    }
    return text;
  }

  charCodeAt(position: Value): number {
    return codeOrNan(receiverText(this, "charCodeAt"), position);
  }

  codePointAt(position: Value): number | undefined {
    return pointOrUndefined(receiverText(this, "codePointAt"), position);
  }

  [Symbol.iterator](): Thing {
    const text = receiverText(this, "[Symbol.iterator]");
    return newIterator(stringIteratorPrototype, new PointCursor(text));
  }

  isWellFormed(): boolean {
    const text = receiverText(this, "isWellFormed");
    return wellFormed(text) === text;
  }

  toWellFormed(): Text {
    return wellFormed(receiverText(this, "toWellFormed"));
  }
}

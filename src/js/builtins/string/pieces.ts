// The methods of strings that cut, trim, join and pad.

import { ErrorKind, throwError } from "../../kernel/exceptions";
import { argumentText, nearInteger, receiverText } from "../../kernel/strings/arguments";
import {
  characterOrEmpty,
  countedSlice,
  relativeCharacter,
  relativeSlice,
  sliceBetween,
} from "../../kernel/strings/pieces";
import { padText, repeatText } from "../../kernel/strings/repeat";
import { Side, trimText } from "../../kernel/strings/trim";
import { lengthOf } from "../../layout/array";
import { textLength } from "../../layout/text";
import { Text, Value } from "../../layout/types";

function pad(text: Text, length: Value, filler: Value, side: Side): Text {
  const wanted = nearInteger(length);
  if (wanted <= textLength(text)) return text;
  return padText(text, wanted, filler === undefined ? " " : argumentText(filler), side);
}

export class StringPieces {
  at(position: Value): Value {
    return relativeCharacter(receiverText(this, "at"), position);
  }

  charAt(position: Value): Text {
    return characterOrEmpty(receiverText(this, "charAt"), position);
  }

  slice(start: Value, end: Value): Text {
    return relativeSlice(receiverText(this, "slice"), start, end);
  }

  substring(start: Value, end: Value): Text {
    return sliceBetween(receiverText(this, "substring"), start, end);
  }

  substr(start: Value, count: Value): Text {
    return countedSlice(receiverText(this, "substr"), start, count);
  }

  trim(): Text {
    return trimText(receiverText(this, "trim"), Side.Both);
  }

  trimStart(): Text {
    return trimText(receiverText(this, "trimLeft"), Side.Start);
  }

  trimLeft(): Text {
    return trimText(receiverText(this, "trimLeft"), Side.Start);
  }

  trimEnd(): Text {
    return trimText(receiverText(this, "trimRight"), Side.End);
  }

  trimRight(): Text {
    return trimText(receiverText(this, "trimRight"), Side.End);
  }

  concat(...others: Value[]): Text {
    let text = receiverText(this, "concat");
    for (let i = 0; i < lengthOf(others); i++) text = `${text}${others[i]}`;
    return text;
  }

  repeat(count: Value): Text {
    const text = receiverText(this, "repeat");
    const number = +count;
    if (number <= -1 || number === Infinity) {
      throwError(ErrorKind.Range, "Invalid count value: %", count, undefined);
    }
    return repeatText(text, nearInteger(number));
  }

  padStart(length: Value, filler: Value = undefined): Text {
    return pad(receiverText(this, "padStart"), length, filler, Side.Start);
  }

  padEnd(length: Value, filler: Value = undefined): Text {
    return pad(receiverText(this, "padEnd"), length, filler, Side.End);
  }
}

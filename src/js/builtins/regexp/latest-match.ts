// `RegExp.$1` and its kin, which tell of the latest match of any regular expression.

import { captureCount, captureText } from "../../kernel/regexp/results";
import { captureEnd, captureStart, repeatLastMatch } from "../../kernel/regexp/search";
import { sliceText } from "../../kernel/text";
import { Root, root } from "../../layout/roots";
import { textLength } from "../../layout/text";
import { Text } from "../../layout/types";

/** A negative `capture` counts from the end, and never stands for the whole match. */
function latestCapture(capture: number): Text {
  const regexp = repeatLastMatch();
  if (regexp === undefined) return "";
  const count = captureCount(regexp);
  if (capture >= count || capture + count <= 0) return "";
  return captureText(regexp, root(Root.LastSubject), (capture + count) % count) ?? "";
}

function latestContext(isAfter: boolean): Text {
  const regexp = repeatLastMatch();
  if (regexp === undefined) return "";
  const text = root(Root.LastSubject);
  if (isAfter) return sliceText(text, captureEnd(regexp, 0), textLength(text));
  return sliceText(text, 0, captureStart(regexp, 0));
}

export class RegExpLatestMatch {
  static get $1(): Text {
    return latestCapture(1);
  }

  static get $2(): Text {
    return latestCapture(2);
  }

  static get $3(): Text {
    return latestCapture(3);
  }

  static get $4(): Text {
    return latestCapture(4);
  }

  static get $5(): Text {
    return latestCapture(5);
  }

  static get $6(): Text {
    return latestCapture(6);
  }

  static get $7(): Text {
    return latestCapture(7);
  }

  static get $8(): Text {
    return latestCapture(8);
  }

  static get $9(): Text {
    return latestCapture(9);
  }

  static get lastMatch(): Text {
    return latestCapture(0);
  }

  static get "$&"(): Text {
    return latestCapture(0);
  }

  static get lastParen(): Text {
    return latestCapture(-1);
  }

  static get "$+"(): Text {
    return latestCapture(-1);
  }

  static get leftContext(): Text {
    return latestContext(false);
  }

  static get "$`"(): Text {
    return latestContext(false);
  }

  static get rightContext(): Text {
    return latestContext(true);
  }

  static get "$'"(): Text {
    return latestContext(true);
  }

  static get input(): Text {
    return repeatLastMatch() === undefined ? "" : root(Root.LastSubject);
  }
}

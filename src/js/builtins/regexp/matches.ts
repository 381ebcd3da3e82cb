// The arrays that `exec` gives, and the iterator of `matchAll`.

import { push } from "../../kernel/arrays";
import { captureCount, matchArray, namedGroups } from "../../kernel/regexp/results";
import { captureEnd, captureStart, searchAndAdvance } from "../../kernel/regexp/search";
import { FAR } from "../../kernel/strings/arguments";
import { Cursor } from "../../language/cursor";
import { newIterator, newIteratorPrototype } from "../../language/iterator";
import { countSlot } from "../../layout/object";
import { Flag, RegExpSlot } from "../../layout/regexp";
import { List, Text, Thing, Value } from "../../layout/types";
import { doneMark } from "../../layout/value";

const MODEL = modelMatch();
const matchIteratorPrototype = newIteratorPrototype("RegExp String Iterator");

function modelMatch(): List {
  const match: Value = [];
  match.index = 0;
  match.input = "";
  match.groups = undefined;
  return match;
}

function captureSpans(regexp: Thing): List {
  const spans: Value = [];
  for (let i = 0; i < captureCount(regexp); i++) {
    const start = captureStart(regexp, i);
    push(spans, start < 0 ? undefined : [start, captureEnd(regexp, i)]);
  }
  spans.groups = namedGroups(regexp, spans);
  return spans;
}

/** The match that `regexp` has just made in `text`. */
export function lastMatch(regexp: Thing, text: Text): List {
  const match: Value = matchArray(regexp, text, MODEL);
  if (countSlot(regexp, RegExpSlot.Flags) & Flag.Indices) match.indices = captureSpans(regexp);
  return match;
}

class MatchCursor extends Cursor {
  readonly regexp: Thing;
  readonly text: Text;
  position: number;

  constructor(regexp: Thing, text: Text, position: number) {
    super();
    this.regexp = regexp;
    this.text = text;
    this.position = position;
  }

  /** @hot */
  step(): Value {
    const { regexp, text } = this;
    const next = searchAndAdvance(regexp, text, this.position);
    this.position = next < 0 ? FAR : next;
    return next < 0 ? doneMark() : lastMatch(regexp, text);
  }
}

export function iterateMatches(regexp: Thing, text: Text, start: number): Thing {
  return newIterator(matchIteratorPrototype, new MatchCursor(regexp, text, start));
}

// The regular expression that `"text".match("pattern")` makes. The front end links `RegExp` for a
// call of `match`, `matchAll` or `search` whose argument may not be one already.

import { refuse } from "../../kernel/exceptions";
import { Text, Value } from "../../layout/types";

let RegExpClass: Value;

export function offerRegExp(linked: Value): void {
  RegExpClass = linked;
}

export function implicitRegExp(pattern: Value, flags: Text): Value {
  if (RegExpClass === undefined) {
    refuse("A pattern that is given as a string here needs `new RegExp(pattern)` around it");
  }
  return new RegExpClass(pattern, flags);
}

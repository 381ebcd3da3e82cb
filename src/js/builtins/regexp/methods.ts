// The methods that match, with those that strings pass their work on to.

import { refuse } from "../../kernel/exceptions";
import { allMatches, replaceMatches, splitAtMatches } from "../../kernel/regexp/scans";
import { captureStart, execute, hasFlag, lastIndexOf, searchOn } from "../../kernel/regexp/search";
import { argumentText } from "../../kernel/strings/arguments";
import { splitLimit } from "../../kernel/strings/split";
import { requireKind } from "../../language/checks";
import { Trait, traitsOf } from "../../layout/call";
import { Flag } from "../../layout/regexp";
import { List, Text, Thing, Value } from "../../layout/types";
import { isFunction, Kind } from "../../layout/value";
import { iterateMatches, lastMatch } from "./matches";

/** The specification matches through `exec`. These methods go straight to the matcher. */
function subjectFor(regexp: Value, subject: Value, method: string): Text {
  requireKind(regexp, Kind.RegExp, method);
  const exec = regexp.exec;
  if (isFunction(exec) && (traitsOf(exec) & Trait.BuiltIn) === 0) {
    refuse("A regular expression with an `exec` of its own is not supported");
  }
  return argumentText(subject);
}

export class RegExpMethods {
  exec(subject: Value): List | null {
    requireKind(this, Kind.RegExp, "RegExp.prototype.exec");
    const text = argumentText(subject);
    return execute(this, text) ? lastMatch(this, text) : null;
  }

  test(subject: Value): boolean {
    return execute(this, subjectFor(this, subject, "RegExp.prototype.test"));
  }

  [Symbol.match](subject: Value): List | null {
    const text = subjectFor(this, subject, "RegExp.prototype.@@match");
    if (hasFlag(this, Flag.Global)) return allMatches(this, text);
    return execute(this, text) ? lastMatch(this, text) : null;
  }

  [Symbol.matchAll](subject: Value): Thing {
    const text = subjectFor(this, subject, "RegExp.prototype.@@matchAll");
    const start = lastIndexOf(this);
    return iterateMatches(this, text, hasFlag(this, Flag.Global | Flag.Sticky) ? start : 0);
  }

  [Symbol.search](subject: Value): number {
    const text = subjectFor(this, subject, "RegExp.prototype.@@search");
    return searchOn(this, text, 0) ? captureStart(this, 0) : -1;
  }

  [Symbol.split](subject: Value, limit: Value): List {
    const text = subjectFor(this, subject, "RegExp.prototype.@@split");
    return splitAtMatches(this, text, splitLimit(limit));
  }

  [Symbol.replace](subject: Value, replacement: Value): Text {
    const text = subjectFor(this, subject, "RegExp.prototype.@@replace");
    const substitute = isFunction(replacement) ? replacement : argumentText(replacement);
    return replaceMatches(this, text, substitute);
  }
}

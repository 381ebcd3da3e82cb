// The methods of strings that take a pattern. They reach a regular expression only through its
// symbols, so that a program without one links none of that.

import { throwTypeError } from "../../kernel/exceptions";
import { call1, call2 } from "../../kernel/functions";
import { argumentText, checkReceiver, receiverText } from "../../kernel/strings/arguments";
import { replaceText } from "../../kernel/strings/replace";
import { splitLimit, splitText } from "../../kernel/strings/split";
import { countSlot } from "../../layout/object";
import { Flag, RegExpSlot } from "../../layout/regexp";
import { Text, Value } from "../../layout/types";
import { hasKind, isObject, Kind } from "../../layout/value";
import { implicitRegExp } from "./implicit-regexp";

/** Undefined unless `pattern` is an object with that method. */
function methodOf(pattern: Value, symbol: symbol): Value {
  return isObject(pattern) ? (pattern[symbol] ?? undefined) : undefined;
}

function checkGlobal(self: Value, pattern: Value, method: Text): void {
  checkReceiver(self, method);
  if (!hasKind(pattern, Kind.RegExp) || countSlot(pattern, RegExpSlot.Flags) & Flag.Global) return;
  throwTypeError("String.prototype.% called with a non-global RegExp argument", method);
}

function replace(self: Value, pattern: Value, replacement: Value, isAll: boolean): Value {
  const method = methodOf(pattern, Symbol.replace);
  if (method !== undefined) return call2(method, pattern, self, replacement);
  const text = argumentText(self);
  const needle = argumentText(pattern);
  const substitute = typeof replacement === "function" ? replacement : argumentText(replacement);
  return replaceText(text, needle, substitute, isAll);
}

function applyPattern(self: Value, pattern: Value, symbol: symbol, flags: Text): Value {
  const method = methodOf(pattern, symbol);
  if (method !== undefined) return call1(method, pattern, self);
  const text = argumentText(self);
  const regexp = implicitRegExp(pattern, flags);
  return call1(regexp[symbol], regexp, text);
}

export class StringPatterns {
  split(separator: Value, limit: Value): Value {
    if (isObject(separator)) {
      checkReceiver(this, "split");
      const method = methodOf(separator, Symbol.split);
      if (method !== undefined) return call2(method, separator, this, limit);
    }
    const text = receiverText(this, "split");
    const count = splitLimit(limit);
    if (separator === undefined) return count === 0 ? [] : [text];
    return splitText(text, argumentText(separator), count);
  }

  replace(pattern: Value, replacement: Value): Value {
    checkReceiver(this, "replace");
    return replace(this, pattern, replacement, false);
  }

  replaceAll(pattern: Value, replacement: Value): Value {
    checkGlobal(this, pattern, "replaceAll");
    return replace(this, pattern, replacement, true);
  }

  match(pattern: Value): Value {
    checkReceiver(this, "match");
    return applyPattern(this, pattern, Symbol.match, "");
  }

  matchAll(pattern: Value): Value {
    checkGlobal(this, pattern, "matchAll");
    return applyPattern(this, pattern, Symbol.matchAll, "g");
  }

  search(pattern: Value): Value {
    checkReceiver(this, "search");
    return applyPattern(this, pattern, Symbol.search, "");
  }
}

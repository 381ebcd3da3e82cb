// "node:assert"

import { Value } from "../../layout/types";
import {
  AssertionError,
  deepEqual,
  deepStrictEqual,
  equal,
  fail,
  match,
  notDeepEqual,
  notDeepStrictEqual,
  notEqual,
  notStrictEqual,
  ok,
  strictEqual,
  throws,
} from "../assertions";
import { StrictAssert } from "./assert-strict";

/** @callable */
class Assert {
  static readonly AssertionError = AssertionError;
  static readonly deepEqual = deepEqual;
  static readonly deepStrictEqual = deepStrictEqual;
  static readonly equal = equal;
  static readonly fail = fail;
  static readonly match = match;
  static readonly notDeepEqual = notDeepEqual;
  static readonly notDeepStrictEqual = notDeepStrictEqual;
  static readonly notEqual = notEqual;
  static readonly notStrictEqual = notStrictEqual;
  static readonly ok = ok;
  static readonly strictEqual = strictEqual;
  static readonly throws = throws;
  static readonly strict = StrictAssert;

  constructor(value: Value, message: Value) {
    ok(value, message);
    return undefined as Value;
  }
}

export {
  Assert as default,
  AssertionError,
  deepEqual,
  deepStrictEqual,
  equal,
  fail,
  match,
  notDeepEqual,
  notDeepStrictEqual,
  notEqual,
  notStrictEqual,
  ok,
  StrictAssert as strict,
  strictEqual,
  throws,
};

// "node:assert/strict"

import { Value } from "../../layout/types";
import {
  AssertionError,
  deepStrictEqual,
  fail,
  match,
  notDeepStrictEqual,
  notStrictEqual,
  ok,
  strictEqual,
  throws,
} from "../assertions";

/** @callable */
export class StrictAssert {
  static readonly AssertionError = AssertionError;
  static readonly deepEqual = deepStrictEqual;
  static readonly deepStrictEqual = deepStrictEqual;
  static readonly equal = strictEqual;
  static readonly fail = fail;
  static readonly match = match;
  static readonly notDeepEqual = notDeepStrictEqual;
  static readonly notDeepStrictEqual = notDeepStrictEqual;
  static readonly notEqual = notStrictEqual;
  static readonly notStrictEqual = notStrictEqual;
  static readonly ok = ok;
  static readonly strictEqual = strictEqual;
  static readonly throws = throws;

  constructor(value: Value, message: Value) {
    ok(value, message);
    return undefined as Value;
  }
}

export {
  AssertionError,
  deepStrictEqual as deepEqual,
  deepStrictEqual,
  fail,
  match,
  notDeepStrictEqual as notDeepEqual,
  notDeepStrictEqual,
  notStrictEqual as notEqual,
  notStrictEqual,
  ok,
  StrictAssert as default,
  StrictAssert as strict,
  strictEqual as equal,
  strictEqual,
  throws,
};

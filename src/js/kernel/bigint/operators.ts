// JavaScript's operators on two BigInts. Short ones are worked in 64 bits.

import { Value } from "../../layout/types";
import { UNDEFINED } from "../../layout/value";
import { throwTypeError } from "../exceptions";
import { Operator } from "../operator";
import { combineBigints, shiftBigint } from "./bits";
import { bigintOfInteger, isShortBigint, lowBitsOfBigint } from "./block";
import { multiplyBigints, raiseBigint } from "./product";
import { divideBigints } from "./quotient";
import { addBigints } from "./sum";

const TOO_LONG: i64 = i64.MIN_VALUE;

export function operateOnBigints(a: Value, b: Value, operator: Operator): Value {
  if (!USES_BIGINT) return unreachable();
  if (isShortBigint(a) && isShortBigint(b)) {
    const result = operateOnShort(lowBitsOfBigint(a), lowBitsOfBigint(b), operator);
    if (result !== TOO_LONG) return bigintOfInteger(result);
  }
  return operateOnLong(a, b, operator);
}

function operateOnShort(a: i64, b: i64, operator: Operator): i64 {
  switch (operator) {
    case Operator.Add:
      return a + b;
    case Operator.Subtract:
      return a - b;
    case Operator.Multiply:
      return clz(abs(a)) + clz(abs(b)) > 64 ? a * b : TOO_LONG;
    case Operator.Divide:
      return b !== 0 ? a / b : TOO_LONG;
    case Operator.Remainder:
      return b !== 0 ? a % b : TOO_LONG;
    case Operator.And:
      return a & b;
    case Operator.Or:
      return a | b;
    case Operator.Xor:
      return a ^ b;
    case Operator.ShiftLeft:
      return <u64>b < <u64>clz(abs(a)) ? a << b : TOO_LONG;
    case Operator.ShiftRight:
      return <u64>b < 64 ? a >> b : TOO_LONG;
    default:
      return TOO_LONG;
  }
}

function operateOnLong(a: Value, b: Value, operator: Operator): Value {
  switch (operator) {
    case Operator.Add:
    case Operator.Subtract:
      return addBigints(a, b, operator === Operator.Subtract);
    case Operator.Multiply:
      return multiplyBigints(a, b);
    case Operator.Divide:
    case Operator.Remainder:
      return divideBigints(a, b, operator === Operator.Remainder);
    case Operator.ShiftLeft:
    case Operator.ShiftRight:
      return shiftBigint(a, b, operator === Operator.ShiftLeft);
    case Operator.ShiftRightUnsigned:
      return throwTypeError("BigInts have no unsigned right shift, use >> instead", UNDEFINED);
    case Operator.Power:
      return raiseBigint(a, b);
    default:
      return combineBigints(a, b, operator);
  }
}

// JavaScript's arithmetic operators, on any values. src/js/fast has the common cases inline.

import { Name } from "../layout/image";
import { isText } from "../layout/text";
import { Value, Wide, WideNumber } from "../layout/types";
import { hasKind, isNumber, isSmall, Kind, tag, UNDEFINED } from "../layout/value";
import { isWideInteger, isWideNumber, unbox } from "../layout/wide";
import {
  addNumbers,
  divideNumbers,
  floorOfNumber,
  floorQuotient,
  greaterNumber,
  lesserNumber,
  multiplyNumbers,
  negateNumber,
  remainderOfNumbers,
  subtractNumbers,
  truncatedQuotient,
  truncationOfNumber,
} from "./arithmetic";
import { bigintOfInteger, operateOnBigints } from "./bigint";
import { concatenate } from "./concatenation";
import { isBigint, toNumber, toPart, toPrimitive } from "./conversion";
import { throwTypeError } from "./exceptions";
import { box, int32Of, widen } from "./numbers";
import { Operator } from "./operator";
import { powerOfNumbers } from "./power";

/** A number or a BigInt. */
export function toNumeric(value: Value): Value {
  if (isNumber(value)) return value;
  const primitive = toPrimitive(value, Name.number);
  return isBigint(primitive) ? primitive : box(toNumber(primitive));
}

export function add(a: Value, b: Value): Value {
  if (isNumber(a) && isNumber(b)) return box(addNumbers(widen(a), widen(b)));
  if ((isText(a) || isSmall(a)) && (isText(b) || isSmall(b))) return concatenate(a, b);
  const left = toPrimitive(a, Name.Default);
  const right = toPrimitive(b, Name.Default);
  if (isText(left) || isText(right)) return concatenate(toPart(left), toPart(right));
  return operate(left, right, Operator.Add);
}

/** What `+` makes of a value when the other is a string. */
export function toSummand(value: Value): Value {
  return toPart(toPrimitive(value, Name.Default));
}

export function operate(a: Value, b: Value, operator: Operator): Value {
  const left = toNumeric(a);
  const right = toNumeric(b);
  if (isBigint(left) || isBigint(right)) {
    if (isBigint(left) && isBigint(right)) return operateOnBigints(left, right, operator);
    throwTypeError("Cannot mix BigInt and other types, use explicit conversions", UNDEFINED);
  }
  return box(operateOnNumbers(widen(left), widen(right), operator));
}

export function operateWide(a: Wide, b: Wide, operator: Operator): Wide {
  if (isWideNumber(a) && isWideNumber(b)) return operateOnNumbers(a, b, operator);
  const left = box(a);
  const right = box(b);
  return widen(operator === Operator.Add ? add(left, right) : operate(left, right, operator));
}

function operateOnNumbers(a: WideNumber, b: WideNumber, operator: Operator): WideNumber {
  switch (operator) {
    case Operator.Add:
      return addNumbers(a, b);
    case Operator.Subtract:
      return subtractNumbers(a, b);
    case Operator.Multiply:
      return multiplyNumbers(a, b);
    case Operator.Divide:
      return divideNumbers(a, b);
    case Operator.Remainder:
      return remainderOfNumbers(a, b);
    default:
      return operateOnBits(int32Of(a), int32Of(b), operator);
  }
}

function operateOnBits(a: i32, b: i32, operator: Operator): WideNumber {
  switch (operator) {
    case Operator.And:
      return a & b;
    case Operator.Or:
      return a | b;
    case Operator.Xor:
      return a ^ b;
    case Operator.ShiftLeft:
      return <i64>(a << b);
    case Operator.ShiftRight:
      return <i64>(a >> b);
    default:
      return <i64>(<u32>a >>> b);
  }
}

/** Apart from the others, since only a program that has `**` needs its code. */
export function power(a: Value, b: Value): Value {
  const left = toNumeric(a);
  const right = toNumeric(b);
  if (isBigint(left) || isBigint(right)) return operate(left, right, Operator.Power);
  return box(powerOfNumbers(widen(left), widen(right)));
}

export function negate(value: Value): Value {
  const numeric = toNumeric(value);
  if (isBigint(numeric)) return operateOnBigints(bigintOfInteger(0), numeric, Operator.Subtract);
  return box(negateNumber(widen(numeric)));
}

export function invert(value: Value): Value {
  const numeric = toNumeric(value);
  return operate(numeric, isBigint(numeric) ? bigintOfInteger(-1) : tag(-1), Operator.Xor);
}

/** `++` and `--`. */
export function step(value: Value, change: i32): Value {
  const numeric = toNumeric(value);
  return operate(numeric, isBigint(numeric) ? bigintOfInteger(change) : tag(change), Operator.Add);
}

/** ToInt32 of an operand whose partner is no BigInt. */
export function operandInt32(value: Value): i32 {
  if (hasKind(value, Kind.Number) && isWideInteger(unbox(value))) return <i32>unbox(value);
  return convertOperand(value);
}

function convertOperand(value: Value): i32 {
  const numeric = toNumeric(value);
  if (isBigint(numeric)) operate(numeric, tag(0), Operator.Or);
  return int32Of(widen(numeric));
}

/** Math.floor, or else Math.trunc. */
export function roundValue(value: Value, isFloor: bool): Value {
  const number = toNumber(value);
  return box(isFloor ? floorOfNumber(number) : truncationOfNumber(number));
}

/** The same of `a / b`. Two BigInts give their quotient, for what follows to take or refuse. */
export function roundedWideQuotient(a: Wide, b: Wide, isFloor: bool): Wide {
  if (isWideNumber(a) && isWideNumber(b))
    return isFloor ? floorQuotient(a, b) : truncatedQuotient(a, b);
  const quotient = operateWide(a, b, Operator.Divide);
  if (!isWideNumber(quotient)) return quotient;
  return isFloor ? floorOfNumber(quotient) : truncationOfNumber(quotient);
}

export function roundedQuotient(a: Value, b: Value, isFloor: bool): Value {
  return box(roundedWideQuotient(widen(a), widen(b), isFloor));
}

/** Math.max, or else Math.min. */
export function extreme(a: Value, b: Value, isMax: bool): Value {
  const first = toNumber(a);
  const second = toNumber(b);
  return box(isMax ? greaterNumber(first, second) : lesserNumber(first, second));
}

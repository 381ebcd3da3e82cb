// Takes whole quarter turns from an angle, and leaves the rest as a head and a tail.

import { Value } from "../../layout/types";
import { shiftLeft, shiftRight } from "../bigint/bits";
import { bigintOfInteger, limbOrZero } from "../bigint/block";
import { bigintOfNumber, numberOfBigint } from "../bigint/conversion";
import { multiplyBigints } from "../bigint/product";
import { divideBigints } from "../bigint/quotient";
import { addBigints } from "../bigint/sum";
import { textToBigint } from "../bigint/text";
import { scaleOf, significandOf } from "../double-bits";
import { doubleOf } from "../numbers";
import { fromString } from "../text-border";
import { highMagnitude, twoTo } from "./words";

/** Pi / 2 in three parts of 33 bits, each with all that follows it. */
const FIRST = 1.57079632673412561417;
const AFTER_FIRST = 6.07710050650619224932e-11;
const SECOND = 6.0771005063039659766e-11;
const AFTER_SECOND = 2.02226624879595063154e-21;
const THIRD = 2.0222662487111664558e-21;
const AFTER_THIRD = 8.47842766036889956997e-32;
const TURNS_PER_RADIAN = 6.36619772367581382433e-1;
const EXACT_BITS = 1200;
const KEPT_BITS = 200;
/** Pi / 2, times 2^EXACT_BITS. */
const EXACT_QUARTER = `0x\
1921fb54442d18469898cc51701b839a252049c1114cf98e804177d4c76273644a29410f31c6\
809bbdf2a33679a748636605614dbe4be286e9fc26adadaa3848bc90b6aecc4bcfd8de89885\
d34c6fdad617feb96de80d6fdbdc70d7f6b5133f4b5d3e4822f8963fcc9250cca3d9c8b67b8\
400f97142c77e0b31b4906c38aba734d22c7f51fa499ebf06caba47b9475b2c38c5e6ac410a`;

export let restHead: f64 = 0;
export let restTail: f64 = 0;

/** `x` is finite and not negative. Gives the turns, of which only the low bits are right. */
export function takeQuarterTurns(x: f64): i32 {
  const high = highMagnitude(x);
  if (high <= 0x3fe921fb) {
    restHead = x;
    restTail = 0;
    return 0;
  }
  if (high > 0x413921fb) return takeExactly(x);
  const turns = <i32>(x * TURNS_PER_RADIAN + 0.5);
  const count = <f64>turns;
  restHead = x - count * FIRST;
  restTail = count * AFTER_FIRST;
  // Each further part is needed only if the subtraction has cancelled most of the bits so far.
  const isClose = turns === 1 ? high === 0x3ff921fb : bitsLost(high) > 16;
  if (isClose) takePart(count, SECOND, AFTER_SECOND);
  if (isClose && turns > 1 && bitsLost(high) > 49) takePart(count, THIRD, AFTER_THIRD);
  const rest = restHead - restTail;
  restTail = restHead - rest - restTail;
  restHead = rest;
  return turns;
}

function bitsLost(high: i32): i32 {
  return (high >> 20) - (highMagnitude(restHead - restTail) >> 20);
}

function takePart(count: f64, part: f64, after: f64): void {
  const rest = restHead - count * part;
  restTail = count * after - (restHead - rest - count * part);
  restHead = rest;
}

function takeExactly(x: f64): i32 {
  const quarter = textToBigint(fromString(EXACT_QUARTER));
  const angle = shiftLeft(bigintOfInteger(significandOf(x)), EXACT_BITS + scaleOf(x));
  const turns = divideBigints(addBigints(angle, shiftRight(quarter, 1), false), quarter, false);
  const exact = addBigints(angle, multiplyBigints(turns, quarter), true);
  const rest = shiftRight(exact, EXACT_BITS - KEPT_BITS);
  restHead = unscaled(rest);
  restTail = unscaled(addBigints(rest, bigintOfNumber(numberOfBigint(rest)), true));
  return limbOrZero(turns, 0);
}

function unscaled(rest: Value): f64 {
  return doubleOf(numberOfBigint(rest)) * twoTo(-KEPT_BITS);
}

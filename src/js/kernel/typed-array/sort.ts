// Sorts a typed array by value, in place. Equal elements are alike, so it need not be stable.

import { lengthOf, typedElementsOf } from "../../layout/array";
import { Thing } from "../../layout/types";
import { Kind, kindOf } from "../../layout/value";
import { elementShift } from "../typed-elements";

const SIGN: u64 = 1 << 63;
const FLOAT32_INFINITY: u64 = 0x7f80000000000000;
const FLOAT64_INFINITY: u64 = 0x7ff0000000000000;
/** Any odd number will do: it only has to scatter the choice of pivots. */
const SCATTER: u32 = 0x9e3779b1;

/** An element's bits, at the top of 64. */
function loadBits(address: usize, shift: i32): u64 {
  if (shift === 2) return (<u64>load<u32>(address)) << 32;
  if (shift === 3) return load<u64>(address);
  return shift === 0 ? (<u64>load<u8>(address)) << 56 : (<u64>load<u16>(address)) << 48;
}

function storeBits(address: usize, shift: i32, bits: u64): void {
  if (shift === 2) store<u32>(address, <u32>(bits >> 32));
  else if (shift === 3) store<u64>(address, bits);
  else if (shift === 0) store<u8>(address, <u8>(bits >> 56));
  else store<u16>(address, <u16>(bits >> 48));
}

function holdsSigned(kind: Kind): bool {
  if (kind === Kind.Int8Array || kind === Kind.Int16Array) return true;
  return kind === Kind.Int32Array || kind === Kind.BigInt64Array;
}

/** Turns elements into ranks, which are in the same order when taken as unsigned, or back again. */
function convertRanks(first: usize, end: usize, kind: Kind, isBack: bool): void {
  const shift = elementShift(kind);
  const isFloat = kind === Kind.Float32Array || kind === Kind.Float64Array;
  if (!isFloat && !holdsSigned(kind)) return;
  const infinity = shift === 2 ? FLOAT32_INFINITY : FLOAT64_INFINITY;
  for (let at = first; at < end; at += 1 << shift) {
    let bits = loadBits(at, shift);
    // Every NaN goes last, whatever its sign.
    if (isFloat && !isBack && (bits & ~SIGN) > infinity) bits &= ~SIGN;
    const isNegativeFloat = isFloat && bits >= SIGN !== isBack;
    storeBits(at, shift, isNegativeFloat ? ~bits : bits ^ SIGN);
  }
}

/** Hoare's quicksort. `last` is the address of the last element. */
function sortRanks(first: usize, last: usize, shift: i32): void {
  const step = <usize>(1 << shift);
  while (first < last) {
    const count = <u64>((last - first) >> shift);
    const chosen = <usize>((<u64>(<u32>(first + last) * SCATTER) * count) >> 32);
    const pivot = loadBits(first + (chosen << shift), shift);
    let low = first - step;
    let high = last + step;
    while (true) {
      do low += step;
      while (loadBits(low, shift) < pivot);
      do high -= step;
      while (loadBits(high, shift) > pivot);
      if (low >= high) break;
      const lower = loadBits(low, shift);
      storeBits(low, shift, loadBits(high, shift));
      storeBits(high, shift, lower);
    }
    if (high - first < last - high) {
      sortRanks(first, high, shift);
      first = high + step;
    } else {
      sortRanks(high + step, last, shift);
      last = high;
    }
  }
}

export function sortTyped(array: Thing): void {
  const kind = kindOf(array);
  const shift = elementShift(kind);
  const first = typedElementsOf(array);
  const end = first + <usize>(lengthOf(array) << shift);
  convertRanks(first, end, kind, false);
  sortRanks(first, end - (1 << shift), shift);
  convertRanks(first, end, kind, true);
}

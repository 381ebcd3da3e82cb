// BigInt.asIntN and BigInt.asUintN.

import { Value } from "../../layout/types";
import { Operator } from "../operator";
import { combineBigints, shiftLeft } from "./bits";
import {
  bigintOfInteger,
  bigintOfUnsigned,
  bitCount,
  isNegativeBigint,
  lowBitsOfBigint,
} from "./block";
import { addBigints } from "./sum";

/** `bits` is from 0 to 2^30. */
export function wrapBigint(value: Value, bits: i32, isSigned: bool): Value {
  if (bits === 0) return bigintOfInteger(0);
  if (bits <= 64) {
    const high = lowBitsOfBigint(value) << (64 - bits);
    if (isSigned) return bigintOfInteger(high >> (64 - bits));
    return bigintOfUnsigned(<u64>high >> (64 - bits));
  }
  if (bitCount(value) < bits && (isSigned || !isNegativeBigint(value))) return value;
  const one = bigintOfInteger(1);
  const modulus = shiftLeft(one, bits);
  const low = combineBigints(value, addBigints(modulus, one, true), Operator.And);
  return isSigned && bitCount(low) === bits ? addBigints(low, modulus, true) : low;
}

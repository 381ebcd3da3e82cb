// Integers of any size.

export {
  bigintOfInteger,
  bigintOfUnsigned,
  hashBigint,
  isZeroBigint,
  lowBitsOfBigint,
} from "./block";
export { bigintOfNumber, compareWithBigint, numberOf, toBigint } from "./conversion";
export { operateOnBigints } from "./operators";
export { bigintToText } from "./text";
export { wrapBigint } from "./wrapping";

// Integers of any size.

export {
  bigintOfInteger,
  bigintOfUnsigned,
  hashBigint,
  isZeroBigint,
  lowBitsOfBigint,
} from "./block";
export { bigintOfNumber, compareWithBigint, numberOfBigint, toBigint } from "./conversion";
export { operateOnBigints } from "./operators";
export { bigintToText } from "./text";

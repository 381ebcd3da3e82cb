import {
  checkedAdd,
  checkedMultiply,
  checkedSubtract,
  digitCount,
  floorDivide,
  gcd,
  isqrt,
  lcm,
  mod,
  multiplyOverflows,
  powerOfTen,
  sign,
} from "tinsel-ds/puzzle";
import { Arguments } from "./arguments";

export function runArithmetic(args: Arguments, results: string[]): void {
  const name = args.word();
  const a = args.long();
  results.push((args.left === 0 ? unary(name, a) : binary(name, a, args.long())).toString());
}

function unary(name: string, a: i64): i64 {
  if (name === "sign") return sign(a);
  if (name === "isqrt") return isqrt(a);
  return name === "digitCount" ? digitCount(a) : powerOfTen(<i32>a);
}

function binary(name: string, a: i64, b: i64): i64 {
  if (name === "mod") return mod(a, b);
  if (name === "floorDivide") return floorDivide(a, b);
  if (name === "gcd") return gcd(a, b);
  if (name === "lcm") return lcm(a, b, 7);
  if (name === "add") return checkedAdd(a, b, 7);
  if (name === "subtract") return checkedSubtract(a, b, 7);
  return name === "multiply" ? checkedMultiply(a, b, 7) : <i64>multiplyOverflows(a, b);
}

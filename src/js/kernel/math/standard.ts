// The functions for which AssemblyScript's library gives Node's results.

import { highMagnitude } from "./words";

export function acos(x: f64): f64 {
  return NativeMath.acos(x);
}

export function asin(x: f64): f64 {
  return NativeMath.asin(x);
}

export function atan(x: f64): f64 {
  return NativeMath.atan(x);
}

export function cbrt(x: f64): f64 {
  return NativeMath.cbrt(x);
}

export function atan2(y: f64, x: f64): f64 {
  // Node takes a slope of more than 2^60 for upright.
  const isUpright = (highMagnitude(y) - highMagnitude(x)) >> 20 > 60 && !isNaN(y);
  return isUpright ? copysign(Math.PI / 2, y) : NativeMath.atan2(y, x);
}

export function squareRoot(x: f64): f64 {
  return sqrt(x);
}

export function nearestSingle(x: f64): f64 {
  return <f32>x;
}

export function random(): f64 {
  return NativeMath.random();
}

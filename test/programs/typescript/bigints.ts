// BigInt: its operators on numbers of every length, and its conversions.
// biome-ignore-all lint/correctness: these mistakes are what is tested.

function show(action) {
  try {
    console.log(`${action()}`);
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}

let state = 7;
function below(limit) {
  state = (Math.imul(state, 1103515245) + 12345) >>> 0;
  return (state >>> 8) % limit;
}

/** Limbs at their limits bring out the carries. */
function any() {
  let digits = "0x0";
  for (let limbs = below(6); limbs > 0; limbs--) {
    const random = (below(2 ** 16) * 2 ** 16 + below(2 ** 16)).toString(16).padStart(8, "0");
    digits += ["00000000", "00000001", "80000000", "ffffffff", random, random][below(6)];
  }
  return (BigInt(digits) >> BigInt(below(3))) * (below(2) ? 1n : -1n);
}

const operations = {
  sum: (a, b) => [a + b, a - b, -a, ~a],
  product: (a, b) => [a * b, a ** BigInt(below(4))],
  quotient: (a, b) => b && [a / b, a % b],
  bits: (a, b) => [a & b, a | b, a ^ b],
  shifts: (a) => [a << BigInt(below(140) - 70), a >> BigInt(below(140) - 70)],
  order: (a, b) => [a < b, a >= b, a === BigInt(`${a}`), a < Number(a), a <= `${b}`],
  wrapping: (a) => [BigInt.asIntN(below(140), a), BigInt.asUintN(below(140), a)],
  conversion: (a) => [Number(a), BigInt(Number(a)), a.toString(2 + below(35))],
};
for (const [name, operate] of Object.entries(operations)) {
  let hash = 0;
  for (let round = 0; round < 80; round++) {
    for (const letter of `${operate(any(), any())}`) hash = (hash * 31 + letter.charCodeAt(0)) | 0;
  }
  console.log(`${name} ${hash}`);
}

let factorial = 1n;
for (let n = 2n; n <= 100n; n++) factorial *= n;
show(() => [factorial, factorial % 1000000007n ** 3n, (-(2n ** 64n)).toLocaleString("en-US")]);
show(() => [0b101n, 0o17n, 0xffn, BigInt(" -12 "), BigInt(""), BigInt(true), typeof Object(1n)]);
show(() => [1n < 1.5, -2n < -1.5, 1n < NaN, 1n < Infinity, 1n < "x", !0n, Number(2n ** 1024n)]);
const seen = new Map([[2n ** 70n, "long"]]).set(5n, "short");
show(() => [seen.get(4n ** 35n), seen.get(2n + 3n), seen.get(5), [1n, 2n].includes(2n)]);
for (const value of [1.5, NaN, "1.0", "-0x1", "+", null, undefined, Symbol("s")])
  show(() => BigInt(value));
show(() => 1n / 0n);
show(() => 1n + 1);
show(() => +1n);
show(() => 1n >>> 0n);
show(() => 1n << (2n ** 40n));
show(() => new BigInt(1));
show(() => Math.abs(1n));
show(() => BigInt.asIntN(-1, 1n));

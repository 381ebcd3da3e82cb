import fc from "fast-check";
import { expect, test } from "vitest";
import { call, samples } from "./library.js";

const MOST = 2n ** 63n - 1n;
const fits = (value) => BigInt.asIntN(64, value) === value;
const size = (value) => (value < 0n ? -value : value);
const gcd = (a, b) => (b === 0n ? size(a) : gcd(b, a % b));
const mod = (a, b) => ((a % b) + b) % b;

const anySize = fc
  .nat(63)
  .chain((bits) => fc.bigInt(1n - 2n ** BigInt(bits), 2n ** BigInt(bits) - 1n));
const pairs = samples(fc.tuple(anySize, anySize), 150);
const powers = Array.from({ length: 19 }, (_, exponent) => 10n ** BigInt(exponent));

test("integer functions agree with BigInt", async () => {
  const edgePairs = [
    [-MOST - 1n, 1n],
    [-(2n ** 32n), 2n ** 31n],
    [2n ** 32n, 2n ** 31n],
    [3037000500n, 3037000500n],
  ];
  const cases = [
    ...[...pairs, ...edgePairs].flatMap(([a, b]) => [
      [["overflows", a, b], Number(!fits(a * b))],
      [["add", a, b], a + b],
      [["subtract", a, b], a - b],
      [["multiply", a, b], a * b],
    ]),
    ...pairs.flatMap(([a, b]) => {
      const divisor = size(b) || 1n;
      return [
        [["sign", a], Math.sign(Number(a))],
        [["gcd", a, b], gcd(a, b)],
        [["lcm", a, b], size(a * b) / (gcd(a, b) || 1n)],
        [["mod", a, divisor], mod(a, divisor)],
        [["floorDivide", a, divisor], (a - mod(a, divisor)) / divisor],
      ];
    }),
    ...[...pairs.map(([a]) => (size(a) % 3037000499n) + 1n), 65536n, 3037000499n].flatMap(
      (root) => [
        [["isqrt", root * root], root],
        [["isqrt", root * root - 1n], root - 1n],
      ],
    ),
    ...powers.flatMap((power, exponent) => [
      [["powerOfTen", exponent], power],
      [["digitCount", power], exponent + 1],
      [["digitCount", power - 1n], Math.max(exponent, 1)],
    ]),
    [["digitCount", MOST], 19],
    [["floorDivide", -MOST, 10n], -MOST / 10n - 1n],
  ].filter(([, result]) => fits(BigInt(result)));

  const results = await call(cases.map(([command]) => ["arithmetic", command]));
  expect(cases.map(([command], index) => `${command} = ${results[index]}`)).toEqual(
    cases.map(([command, result]) => `${command} = ${result}`),
  );
});

test.each([
  ["add", MOST, 1n],
  ["add", -MOST, -2n],
  ["subtract", 0n, -MOST - 1n],
  ["multiply", -MOST - 1n, -1n],
  ["lcm", 2n ** 40n, 2n ** 40n - 1n],
])("%s of %s and %s is an input error on the caller's line", async (...command) => {
  await expect(call([["arithmetic", command]], "node")).rejects.toMatchObject({
    kind: "input",
    line: 7,
    message: expect.stringMatching(/does not fit in 64 bits/),
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { call, samples } from "./library.js";

const RANGES = {
  u8: [0n, 255n],
  i16: [-(2n ** 15n), 2n ** 15n - 1n],
  i32: [-(2n ** 31n), 2n ** 31n - 1n],
  u32: [0n, 2n ** 32n - 1n],
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
};

/** Short and long, all alike, close together and spread over the whole type. */
const lists = Object.entries(RANGES).flatMap(([type, [least, most]]) =>
  [
    [least, most, 12],
    [least, most, 300],
    [most - 20n, most, 100],
    [least, least, 60],
  ].flatMap(([from, to, maxLength]) =>
    samples(fc.array(fc.bigInt(from, to), { maxLength, size: "max" }), 4).map((values) => ({
      type,
      values,
    })),
  ),
);
const upwards = (a, b) => Number(a - b);
const sortAll = (method) => call(lists.map(({ type, values }) => ["sort", method, type, values]));

test("a radix sort's result is ordered and a permutation of its input", async () => {
  const expected = lists.map(({ values }) => values.toSorted(upwards).join(" "));
  expect(await sortAll("radix")).toEqual(expected);
});

test("sortedOrder lists indices by key, equal keys in their first order", async () => {
  const expected = lists.map(({ values }) =>
    [...values.keys()].sort((a, b) => upwards(values[a], values[b])).join(" "),
  );
  expect(await sortAll("order")).toEqual(expected);
});

test("a merge sort follows its comparison, and keeps equal items in order", async () => {
  const byLowBits = (a, b) => upwards(a & 15n, b & 15n);
  const expected = lists.map(({ values }) => values.toSorted(byLowBits).join(" "));
  expect(await sortAll("merge")).toEqual(expected);
});

// Each container goes through seeded steps, beside a model made of JavaScript's own.

import fc from "fast-check";
import { expect, test } from "vitest";
import { call, samples } from "./library.js";

/** `newModel()` gives a function for each action and one for the `end`, which return what shows. */
function testContainer(name, title, actions, values, newModel) {
  test(title, async () => {
    const step = fc.tuple(fc.constantFrom(...actions), values);
    const scripts = samples(fc.array(step, { maxLength: 300, size: "max" }), 12);
    const expected = scripts.map((script) => {
      const model = newModel();
      const shown = [...script.map(([action, value]) => model[action](value)), ...model.end()];
      return shown.filter((result) => result !== undefined).join(" ");
    });
    expect(await call(scripts.map((script) => ["container", name, script]))).toEqual(expected);
  });
}

const listActions = ["push", "push", "push", "pop", "swapRemove", "truncate", "clone"];
testContainer("list", "a List behaves as an array", listActions, fc.nat(200), () => {
  const items = [];
  return {
    push: (value) => void items.push(value),
    pop: () => items.pop() ?? "empty",
    swapRemove: (value) => {
      if (items.length === 0) return "empty";
      items[value % items.length] = items.at(-1);
      items.pop();
    },
    truncate: (length) => void items.splice(length),
    clone: () => {},
    end: () => [`[${items}]`],
  };
});

test("a List checks an index against its length, not its capacity", async () => {
  const steps = ["push", 1, "push", 2, "pop", 0, "get", 1];
  await expect(call([["container", "list", steps]], "node")).rejects.toMatchObject({
    kind: "trap",
  });
});

const dequeActions = ["pushBack", "pushBack", "pushFront", "popBack", "popFront", "get"];
testContainer("deque", "a Deque grows and shrinks at both ends", dequeActions, fc.nat(999), () => {
  const items = [];
  return {
    pushBack: (value) => void items.push(value),
    pushFront: (value) => void items.unshift(value),
    popBack: () => items.pop() ?? "empty",
    popFront: () => items.shift() ?? "empty",
    get: (value) => items[value % items.length] ?? "empty",
    end: () => [],
  };
});

const heapActions = ["push", "push", "pop", "replace"];
const heapKeys = fc.integer({ min: -50, max: 50 });
testContainer("heap", "a MinHeap gives the least key first", heapActions, heapKeys, () => {
  const keys = [];
  const sorted = () => keys.sort((a, b) => a - b);
  return {
    push: (key) => void keys.push(key),
    pop: () => sorted().shift() ?? "empty",
    replace: (key) => (keys.length === 0 ? "empty" : sorted().splice(0, 1, key)[0]),
    end: () => sorted().map((key) => `${key}:${key}`),
  };
});

const mapActions = [...Array(30).fill(["add", "add", "set", "get", "delete"]).flat(), "clear"];
for (const bits of [32n, 64n]) {
  const keys = fc.tuple(fc.bigInt(-6n, 6n), fc.bigInt(0n, 5n));
  const spread = keys.map(([high, low]) => (high << (bits - 4n)) + low);
  const title = `an IntMap with ${bits}-bit keys behaves as a Map`;
  testContainer(`map${bits}`, title, mapActions, spread, () => {
    const map = new Map();
    return {
      add: (key) => map.set(key, (map.get(key) ?? 0) + 3).get(key),
      set: (key) => void map.set(key, 1),
      get: (key) => map.get(key) ?? -1,
      delete: (key) => map.delete(key),
      clear: () => map.clear(),
      end: () => [`${map.size}[${[...map].map((entry) => entry.join(":")).sort()}]`],
    };
  });
}

const setActions = ["add", "has", "next", "delete"];
testContainer("sets", "a BitSet and an IntSet behave as a Set", setActions, fc.nat(99), () => {
  const set = new Set();
  const twice = (result) => `${result},${result}`;
  return {
    add: (member) => twice(set.size < set.add(member).size),
    has: (member) => twice(set.has(member)),
    next: (from) => [...set].sort((a, b) => a - b).find((member) => member >= from) ?? -1,
    delete: (member) => void set.delete(member),
    end: () => [twice(set.size)],
  };
});

const words = fc.stringMatching(/^[abé]{1,5}$/);
testContainer("names", "Names numbers names as they come", ["intern", "find"], words, () => {
  const names = new Set();
  return {
    intern: (name) => [...names.add(name)].indexOf(name),
    find: (name) => [...names].indexOf(name),
    end: () => names,
  };
});

test("a UnionFind merges groups and counts them", async () => {
  const pairs = fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { maxLength: 200, size: "max" });
  const scripts = samples(pairs, 8);
  const expected = scripts.map((script) => {
    let labels = [...Array(100).keys()];
    const merge = ([a, b]) => {
      const [kept, lost] = [labels[a], labels[b]];
      labels = labels.map((label) => (label === lost ? kept : label));
      return [kept !== lost, labels.filter((label) => label === kept).length, new Set(labels).size];
    };
    return script.map(merge).join(" ");
  });
  expect(await call(scripts.map((script) => ["container", "groups", script]))).toEqual(expected);
});

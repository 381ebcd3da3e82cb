// The set methods, Map.groupBy, Array.fromAsync and the iterator helpers.

const text = (value) =>
  typeof value === "object" && value?.[Symbol.iterator] ? `[${[...value].map(text)}]` : `${value}`;
const show = (...values) => console.log(text(values));

function attempt(action) {
  try {
    show(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}

const evens = { size: Number.POSITIVE_INFINITY, has: (n) => n % 2 === 0, keys: () => [].values() };
const operands = [new Set(), new Set([4, 2]), new Set([5, 4, 3, 2, 1]), new Map([[9, 0]]), evens];
for (const other of operands) {
  const set = new Set([1, 2, 4]);
  show(set.union(other), set.intersection(other), set.difference(other));
  show(set.symmetricDifference(other), set.isSubsetOf(other), set.isSupersetOf(other));
  show(set.isDisjointFrom(other), set);
}
attempt(() => new Set().union([]));
attempt(() => new Set().union(1));
attempt(() => new Set().union({ size: 1 }));
show(Map.groupBy("abcde", (_, index) => (index % 2 ? -0 : "even")));

function* naturals(name) {
  try {
    for (let n = 0; ; n++) yield n;
  } finally {
    show("closed", name);
  }
}

const isOdd = (n) => n % 2 === 1;
show(
  naturals("chain")
    .filter(isOdd)
    .map((n, index) => n * index)
    .drop(1)
    .take(3)
    .toArray(),
);
show(
  naturals("outer")
    .flatMap((n) => naturals(`inner ${n}`).take(n))
    .take(5),
);
show(naturals("find").find(isOdd), naturals("some").some(isOdd), naturals("every").every(isOdd));
show(
  new Set([1, 2, 3]).values().reduce((sum, n, index) => sum + n * index),
  [].keys().reduce(isOdd, 5),
);
new Map([["a", 1]]).entries().forEach(show);
attempt(() =>
  naturals("thrown in map")
    .map((n) => n.missing.property)
    .next(),
);
attempt(() =>
  naturals("thrown in forEach").forEach((n) => {
    n.missing.property();
  }),
);
attempt(() => [1].values().flatMap(String).next());
attempt(() => [].values().reduce(isOdd));
attempt(() => [].values().take(-1));
attempt(() => [].values().drop());
attempt(() => new Iterator());

const reentered = [1, 2].values().map(() => reentered.next());
attempt(() => reentered.next());
const left = naturals("left").map(String);
show(left.next().value, left.return().done, left.next().done, `${left}`);
for (const n of naturals("loop").drop(2)) if (n > 2) break;

class Countdown extends Iterator {
  count = 3;
  next() {
    return { done: this.count === 0, value: this.count-- };
  }
}
let calls = 0;
const bare = { next: () => ({ done: calls > 2, value: calls++ }) };
show(new Countdown().map(String), Iterator.from(bare).filter(isOdd), Iterator.from("ab").drop(1));

async function* slowly() {
  yield 1;
  yield Promise.resolve(2);
}
show(await Array.fromAsync(slowly(), async (n, index) => n + index));
show(await Array.fromAsync([Promise.resolve(1), 2]), await Array.fromAsync({ length: 1, 0: "a" }));
await Array.fromAsync([Promise.reject(new Error("rejected"))]).catch((error) => show(error));

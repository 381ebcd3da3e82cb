// Maps, sets, typed arrays, buffers and views.

const text = (value) => {
  if (typeof value === "object" && value?.[Symbol.iterator]) return `[${[...value].map(text)}]`;
  return Object.is(value, -0) ? "-0" : String(value);
};
const show = (...values) => console.log(text(values));

function attempt(action) {
  try {
    show(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}

let state = 1;
function below(limit) {
  state = (state * 75 + 74) % 65537;
  return state % limit;
}

const digest = (values) => [...values].reduce((hash, value) => (hash * 31 + value) % 1000003, 0);

// Which keys are the same.
const object = {};
const keys = [
  0,
  -0,
  "0",
  0n,
  Number.NaN,
  0 / 0,
  2 ** 40,
  2 ** 20 * 2 ** 20,
  0.5,
  1 / 2,
  object,
  {},
];
keys.push("ab", ["a", "b"].join(""), null, undefined, true, 10n ** 30n, 10n ** 15n * 10n ** 15n);
const map = new Map(keys.map((key, index) => [key, index]));
show(
  map,
  new Set(keys).size,
  map.get(object),
  map.get({}),
  map.has(-0),
  map.delete("ab"),
  map.size,
);
show(map.keys(), map.values(), new Set("hello").entries(), `${map} ${map.keys()} ${new Set()}`);
map.forEach(
  function (value, key, all) {
    if (value < 3) show(value, key, all === map, this.label);
  },
  { label: "self" },
);

// Copies are apart from their originals.
const copy = new Map(map).set("more", 1);
const setCopy = new Set(new Set([1, 2, 3]));
setCopy.delete(2);
show(copy.size, map.size, setCopy.add(2), new Map(null), new Set(undefined));

// Iterators follow additions, deletions, growth, shrinking and clearing.
const set = new Set();
let iterators = [];
const seen = [];
for (let turn = 0; turn < 4000; turn++) {
  const choice = below(100);
  const isGrowing = turn % 2000 < 700;
  if (choice < (isGrowing ? 70 : 3)) set.add(below(600));
  else if (choice < 80) set.delete(isGrowing ? below(600) : set.values().next().value);
  else if (choice < 82) iterators = [set.values(), ...iterators.slice(0, 3)];
  else for (const iterator of iterators) seen.push(iterator.next().value ?? -1);
  if (turn === 2500) set.clear();
  if (turn % 400 === 0) show(set.size, digest(set), digest(seen));
}
const frontier = new Map([[1, 0]]);
for (const [number, steps] of frontier) {
  frontier.delete(number);
  if (steps < 5) frontier.set(number * 2, steps + 1).set(number * 3, steps + 1);
  seen.push(number);
}
show(digest(seen), frontier.size);

class PairSet extends Set {
  add(pair) {
    return super.add(pair.join());
  }
}
show(new PairSet([[1, 2], [1, 2], [3]]), new PairSet() instanceof Set);

const weak = new WeakMap([[object, 1]]);
show(weak.get(object), weak.has({}), weak.get(1), weak.delete(object), weak.has(object));
show(new WeakSet([object]).has(object), `${weak}`);
attempt(() => weak.set(1, 1));
attempt(() => new WeakSet().add("text"));
attempt(() => new Map([1]));
attempt(() => new Set(1));
attempt(() => Map.prototype.get.call(new Set()));
attempt(() => Map.call({}));

// Each kind's conversions and order.
const numbers = [1.5, -1, 2.5, 300, -0, Number.NaN, 2 ** 31, -(2 ** 33) - 5, 70000, 0.1, -1 / 0];
const kinds = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array];
for (const Kind of [...kinds, Uint32Array, Float32Array, Float64Array]) {
  const array = new Kind(numbers);
  show(Kind.name, Kind.BYTES_PER_ELEMENT, array.byteLength, array, array.toSorted());
  show(new Kind(7).fill(258, 1, -1), new Kind(3).fill(-1), new Int16Array(array), array.slice(-2));
  show(
    digest(Kind.from({ length: 200 }, () => below(300) - 150).sort()),
    array.includes(Number.NaN),
  );
}
show(BigInt64Array.of(2n ** 63n, -1n, 5n).sort(), new BigUint64Array([-1n, 3n]).sort());

const words = Int32Array.of(5, 3, 8, 1);
const isBig = (value) => value > 3;
show(
  words.map((value, index) => value / 2 + index),
  words.filter(isBig),
  words.join("-"),
  `${words}`,
);
show(words.find(isBig), words.findLast(isBig), words.findIndex(isBig), words.findLastIndex(isBig));
show(words.some(isBig), words.every(isBig), words.at(-1), words.indexOf(8), words.lastIndexOf(9));
show(
  words.reduce((a, b) => a - b),
  words.reduceRight((a, b) => a + b, ""),
  words.entries(),
);
show(
  words.with(1, 9),
  words.toReversed(),
  words.toSorted((a, b) => b - a),
  words.keys(),
);
for (const key of [1.5, Number.NaN, 2 ** 32, "-0", -1, "1.50", "label"]) words[key] = 7;
show(words[4], words[-1], 4 in words, Object.keys(words), new Uint8Array(new Set([1, 2])));

// Views share their buffer.
const middle = words.subarray(1, 3);
const bytes = new Uint8Array(words.buffer, 4);
middle[0] = 0x01020304;
show(words, bytes, middle.byteOffset, middle.buffer === words.buffer, ArrayBuffer.isView(middle));
words.set(bytes.subarray(0, 3), 1);
words.set([7.9]);
show(words, words.copyWithin(1, 0).reverse(), new Int16Array(words.buffer.slice(4, -4)));
const view = new DataView(new ArrayBuffer(16), 1);
view.setFloat64(0, Math.PI);
view.setInt16(9, -2, true);
view.setUint32(11, 0xfffffffe);
show(new Uint8Array(view.buffer), view.byteLength, view.getFloat32(0), view.getUint16(9));
show(view.getBigInt64(7), view.getBigUint64(7, true), view.getInt8(9), view.getInt32(11, true));

class Bytes extends Uint8Array {}
show(new Bytes(2).map(() => 1) instanceof Bytes, Object.prototype.toString.call(new Bytes(0)));
attempt(() => new Int8Array(-1));
attempt(() => new Int32Array(new ArrayBuffer(8), 1));
attempt(() => new Int32Array(new ArrayBuffer(7)));
attempt(() => new Int32Array(new ArrayBuffer(8), 12));
attempt(() => new Int32Array(new ArrayBuffer(8), 4, 4));
attempt(() => new Int8Array(new BigInt64Array(1)));
attempt(() => words.set([1, 2], 3));
attempt(() => words.with(4, 0));
attempt(() => Int8Array.prototype.map.call([]));
attempt(() => view.getInt16(14));
attempt(() => new DataView(view.buffer, 0, 17));

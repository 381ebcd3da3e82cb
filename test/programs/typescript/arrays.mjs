// Arrays: plain, with holes, changed while visited, locked, subclassed, and only like arrays.

function text(value) {
  if (typeof value === "string") return `"${value}"`;
  if (!Array.isArray(value)) return Object.is(value, -0) ? "-0" : String(value);
  const parts = [];
  for (let i = 0; i < value.length; i++) parts[i] = i in value ? text(value[i]) : "_";
  return `[${parts.join()}]`;
}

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

function holey(...values) {
  for (let i = 0; i < values.length; i++) if (values[i] === "_") delete values[i];
  return values;
}

const digest = (values) => values.reduce((hash, value) => (hash * 31 + value) % 1000003, 0);
const range = (length) => Array.from({ length }, (_, i) => i);

// Every method, on every sort of receiver.
class Row extends Array {}
const receivers = [
  () => [],
  () => [3, 1, 2, 10, 1],
  () => holey("_", 2, undefined, "_", -0, Number.NaN, "b", 2.5, "_"),
  () => Object.assign([4, [5, [6]], null], { label: "named" }),
  () => Row.from([2, 1, 3]),
  () => ({ 0: "x", 2: 1, 3: 2, 7: "beyond", length: "4.9" }),
  () => Object.freeze([2, 1]),
];
const isOdd = (value, index) => value === 1 || index === 3;
const pair = (total, value, index, all) => `${total}(${value}@${index}/${all.length})`;
const calls = [
  ["at", -2],
  ["at", 1.9],
  ["concat", 1, holey(2, "_"), [[3]], { length: 1, 0: 4, [Symbol.isConcatSpreadable]: true }],
  ["concat", holey("_", 2), "text", []],
  ["copyWithin", 1, 0, -1],
  ["copyWithin", 0, 2],
  ["every", (value) => value !== undefined],
  ["fill", 7, -3, Number.POSITIVE_INFINITY],
  ["filter", isOdd],
  ["find", isOdd],
  ["findIndex", (value) => value === undefined],
  ["findLast", isOdd],
  ["findLastIndex", isOdd],
  ["flat"],
  ["flat", Number.POSITIVE_INFINITY],
  ["flatMap", (value, index) => (index % 2 ? [value, [index]] : index)],
  ["includes", undefined, 3],
  ["includes", Number.NaN],
  ["includes", 2.5],
  ["indexOf", 0],
  ["indexOf", 1, -2],
  ["indexOf", Number.NaN],
  ["indexOf", undefined],
  ["join"],
  ["join", ""],
  ["lastIndexOf", 1],
  ["lastIndexOf", 2, undefined],
  ["map", (value, index) => [value, index]],
  ["pop"],
  ["push", 8, 9],
  ["reduce", pair],
  ["reduce", pair, undefined],
  ["reduceRight", pair, ""],
  ["reverse"],
  ["shift"],
  ["slice", 1, -1],
  ["slice", "2"],
  ["some", isOdd],
  ["sort"],
  ["splice"],
  ["splice", -2],
  ["splice", 1, 1, "p", "q"],
  ["splice", 0, 3, "p"],
  ["toReversed"],
  ["toSorted"],
  ["toSpliced", 1, 2, "p"],
  ["unshift", 8, 9],
  ["with", -1, "w"],
];
for (const [name, ...given] of calls) {
  for (const make of receivers) {
    const subject = make();
    attempt(() => {
      const result = Array.prototype[name].apply(subject, given);
      return [
        name,
        result,
        result instanceof Row,
        subject.length,
        Object.entries(subject).join(";"),
      ];
    });
  }
}

// Construction.
show(new Array(3), [2, 3], new Array("3"), [], Array.of(3), new Row(2), Row.of(1, 2));
show(Array.from("a😀b"), Array.from(holey(1, "_")), Array.from([5, 6].entries()), Array.from(5));
show(
  Array.from({ length: 2, 1: "b" }),
  Array.from("ab", (letter, i) => letter + i),
);
show(Array.isArray(new Row()), Array.isArray({ length: 0 }), [...holey("_", 1).keys()]);
attempt(() => new Array(-1));
attempt(() => new Array(1.5));
attempt(() => Array.from({ length: 2 ** 32 }));
attempt(() => Array.from(undefined));
attempt(() => [1].map(undefined));
attempt(() => Array.prototype.map.call(null));
attempt(() => Array.prototype.slice.call(undefined));
show(
  Array.prototype.map.call("ab", (letter) => letter + letter),
  `${[1, [2, [null, 3]], {}]}`,
);

// Callbacks that change the array.
const changing = [1, 2, 3, 4];
show(
  changing.map((value) => value + changing.pop()),
  changing,
);
changing.forEach((value) => {
  for (let i = 0; i < 20; i++) changing.push(value);
});
show(changing.length, changing.filter(() => changing.shift() === 1).length, changing.length);
const iterator = changing.values();
show([...iterator].length, changing.push(0), iterator.next().done);

// Work at both ends and in the middle, of short arrays and long ones.
const deque = [];
for (let turn = 0; turn < 1500; turn++) {
  const choice = below(turn % 500 < 300 ? 7 : 12);
  if (choice < 2) deque.unshift(turn, -turn);
  else if (choice === 2) deque.push(turn);
  else if (choice < 5) deque.splice(below(deque.length + 1), below(3), ...range(below(4)));
  else if (choice < 9) deque.shift();
  else deque.splice(below(deque.length + 1), below(9));
  if (turn % 100 === 0) show(deque.length, digest(deque), Object.keys(deque).length);
}
deque.length += 40;
show(Object.keys(deque).length, digest([...range(700).join(", ")].map((c) => c.charCodeAt(0))));

// Sorting: stable, and like V8 for comparators that break the rules.
const comparators = [
  (a, b) => a.key - b.key,
  (a, b) => (b.key - a.key) / 7,
  (a, b) => (a.key > b.key ? 1 : -1),
  (a, b) => (a.key < b.key ? -1 : 1),
  (a, b) => a.key > b.key,
];
for (const length of [2, 9, 63, 64, 65, 300]) {
  const shuffled = range(length).map((id) => ({ id, key: below(40) }));
  const nearly = range(length).map((id) => ({ id, key: id < length * 0.9 ? id : below(length) }));
  for (const items of [shuffled, nearly, nearly.toReversed()]) {
    show(comparators.map((compare) => digest(items.toSorted(compare).map(({ id }) => id))));
  }
}
for (const length of [5, 23, 63]) show(digest(range(length).sort(() => below(3) - 1)));
const unsorted = [3, 2, 1];
attempt(() => unsorted.sort((a) => a.missing.property));
show(unsorted, ["b", "ä", "B", "", "ab", 10, 9, true].sort());

// Holes show what the prototype holds.
Array.prototype[1] = "inherited";
show(holey(0, "_", 2).slice(), holey(0, "_").indexOf("inherited"), holey(0, "_", 2).reverse());
show(Object.hasOwn(holey(0, "_").concat([]), 1), holey("z", "_").sort(), holey(0, "_").join());

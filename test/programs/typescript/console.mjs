// What console prints: by example, and for values that a seeded generator makes.

import { format, inspect } from "node:util";

console.log();
console.log("text", 1, -0, 1.5, 10n, null, undefined, true, Symbol("s"), NaN);
console.log(["text", -0, 10n, null, undefined, Symbol("s")], [[[[1]]]], {
  a: { b: { c: { d: 1 } } },
});
console.log(["it's", `"it's"`, '`"it\'s"`', "a\nb\t\\\x01\x7f", "é€😀", "\ud800"]);
console.log({ a: 1, "b-c": 2, 3: 4, _x: 5, $: 6, "": 7, [Symbol("k")]: 8 });
console.log({ text: `${"long line ".repeat(9)}\n`.repeat(3) });
console.log([], {}, new Map(), new Set(), Object.create(null), new Array(5), new Uint8Array(0));
const sparse = [1, 2, 3];
sparse[7] = 8;
sparse.extra = true;
console.log(sparse, "a1".match(/(?<letter>a)(\d)/), /a\/b/gi, new Date(0), new Date(NaN));
console.log(new Map([[{ k: 1 }, new Set([1, "a"])]]), new Int16Array([1, -2]), new WeakMap());
const map = new Map(Object.entries({ a: 1, b: [2] }));
console.log(map.keys(), map.values(), map.entries(), new Set([1]).values(), [1].values());

class Point {
  #hidden = 0;
  x = 1;
  get y() {
    return this.#hidden;
  }
}
class Row extends Array {}
class Special extends Point {
  [inspect.custom]() {
    return "two\nlines";
  }
}
function* counter() {}
function named() {}
named.property = 1;
console.log(new Point(), Row.from([1, 2]), { special: new Special() }, [[[new Point(), map]]]);
console.log(
  Point,
  Special,
  named,
  () => {},
  counter,
  async function wait() {},
  Map,
  counter(),
);
console.log(Object(1), Object("ab"), Object(false), Promise.resolve([1]), new Promise(() => {}));
console.log({
  get a() {
    return 1;
  },
  set b(_) {},
});
const ring = { name: "ring", items: [] };
ring.items.push(ring, { ring });
console.log(ring);
console.log(Array.from({ length: 120 }, (_, i) => i * i));
console.log(Array.from({ length: 30 }, (_, i) => "ab".repeat(i % 4)));
console.log(new Set(Array.from({ length: 102 }, (_, i) => i)).values());

console.log("%s: %d%% of %i, %f %j %c%O", "a", "5", 2.9, "1.5x", { a: [1] }, "css", "q", "more");
console.log("%s %s %s %o", [1, [2]], new Point(), { toString: () => "own" }, [1]);
console.log("%x %d", 1, "100%", format("%d"), format("%%"), format(1, "%s"));
console.dir([[[[["deep"]]]]], { depth: null });
console.dir({ a: [1, "b", null, undefined] }, { colors: true });
console.log(inspect({ a: [1, 2, 3] }, { compact: false, maxArrayLength: 2 }), inspect("quoted"));

console.group("Group");
console.info("a\nb", { c: 1 });
console.groupEnd();
console.count();
console.count();
console.table([{ a: 1, b: "x" }, { a: [1, 2, 3, 4], c: { p: 1, q: 2, r: 3 } }, 5]);
console.table({ first: [1, 2], second: [3] });
console.table([{ a: 1, b: 2 }], ["b"]);
console.table(map);
process.stdout.write("half ");
process.stdout.write("a line\n");

let seed = 1;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}
function anything(depth) {
  const size = below(depth === 0 ? 14 : 8);
  const several = () => Array.from({ length: size }, () => anything(depth + 1 + below(2)));
  const kind = below(depth > 3 ? 2 : depth === 0 ? 5 : 7) + (depth === 0 ? 2 : 0);
  if (kind === 0) return below(10 ** (1 + below(6)));
  if (kind === 1) return "word".repeat(below(4));
  if (kind === 2) return Object.fromEntries(several().map((value, i) => [`key${i}`, value]));
  if (kind === 3) return below(2) ? new Set(several()) : new Map(several().entries());
  if (kind === 4) return several();
  const largest = 10 ** below(9);
  return Array.from({ length: size * (1 + below(3)) }, () => below(largest));
}
for (let round = 0; round < 30; round++) console.log(anything(0));

// Object, Function, Symbol, Reflect, the errors and structuredClone.

const show = (...values) => console.log(values.map((value) => JSON.stringify(value)).join(" "));

function attempt(action) {
  try {
    show(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}

class Point {
  x = 1;
  y = 2;
}

// Keys and their order.
const mixed = { b: 1, 10: 2, a: 3, 2: 4, [-1]: 5, [Symbol("s")]: 6 };
show(Object.keys(mixed), Object.values(mixed), Object.entries(mixed));
show(Reflect.ownKeys(mixed).map(String), Object.keys("abc"), Object.entries([7, 8]));
show(Object.getOwnPropertyNames([1]), Object.getOwnPropertySymbols(mixed).length);
show(Object.assign({ a: 1 }, null, { b: 2 }, "hi"), Object.fromEntries(new Map([["k", 1]])));
const heir = Object.create({ inherited: 1, shadowed: 2 }, { shadowed: { value: 3 } });
heir.own = 4;
for (const key in heir) show(key, Object.hasOwn(heir, key), heir.propertyIsEnumerable(key));
const { b, [2]: two, ...others } = mixed;
show(b, two, others, { z: 0, ...new Point(), ...[5], ...null, y: 9 });
const shrinking = {
  get first() {
    return delete this.second;
  },
  second: 2,
};
show({ ...shrinking });
const original = { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 };
const copy = { ...original, f: 7, g: 8 };
copy.e = 0;
show(original, copy, { ...new Point() } instanceof Point, { ...Object.freeze({ a: 1 }), a: 2 });

// Descriptors.
const described = Object.defineProperty({}, "fixed", { value: 1 });
Object.defineProperties(described, { twice: { get: () => 2, configurable: true } });
show(Object.getOwnPropertyDescriptors(described), described.twice);
attempt(() => Object.defineProperty(described, "twice", { value: 4 }).twice);
attempt(() => Object.defineProperty(described, "fixed", { value: 2 }));
attempt(() => Object.defineProperty(described, "fixed", { value: 1 }).fixed);
attempt(() => Object.defineProperty({}, "x", { get: 1 }));
attempt(() => Object.defineProperty({}, "x", { get() {}, value: 1 }));
attempt(() => Object.defineProperty({}, "x", 1));
attempt(() => Object.defineProperty(1, "x", {}));
attempt(() => Object.defineProperty([1, 2, 3], "length", { value: 1 }));
attempt(() => Object.defineProperty([1], "length", { writable: false }).push(2));
attempt(() => delete described.fixed);

// Integrity.
for (const lock of [Object.freeze, Object.seal, Object.preventExtensions]) {
  for (const locked of [lock({ 0: 1 }), lock([1])]) {
    show(Object.isFrozen(locked), Object.isSealed(locked), Object.isExtensible(locked));
    attempt(() => (locked[0] = 2));
    attempt(() => (locked[1] = 2));
    attempt(() => delete locked[0]);
  }
}

// Prototypes.
const base = {};
const derived = Object.create(base);
attempt(() => Object.setPrototypeOf(base, derived));
attempt(() => Object.create(1));
attempt(() => Object.setPrototypeOf(Object.freeze({}), null));
derived.__proto__ = Point.prototype;
show(derived instanceof Point, base.isPrototypeOf(derived), Object.getPrototypeOf(1) === 1);
attempt(() => derived instanceof 1);
attempt(() => derived instanceof {});
attempt(() => 2 instanceof { [Symbol.hasInstance]: (n) => n % 2 === 0 });

// Conversion.
const kinds = [null, undefined, 1, "", true, [], {}, () => 0, async () => 0, new Error(), Reflect];
for (const value of [...kinds, Symbol(), new Map(), (function* () {})(), Promise.resolve()]) {
  show(Object.prototype.toString.call(value));
}
const hinted = { [Symbol.toPrimitive]: (hint) => hint };
show(`${hinted}`, hinted + "", { valueOf: () => 4 } * 2, Object(1) + 1, typeof Object("s"));
attempt(() => `${Object.create(null)}`);
attempt(() => `${Symbol("s")}`);
show(Boolean(""), !!new Boolean(false), new Boolean(1).valueOf(), false.toString());

// Functions.
function sum(a, b, c, d, e) {
  return [this?.x, a, b, c, d, e, arguments.length, [...arguments].join("")];
}
show(sum.call(new Point(), 1, 2, 3, 4, 5), sum.apply(null, { length: 2, 0: 7 }), sum.apply());
const bound = sum.bind(new Point(), 1, 2);
show(bound(3, 4), bound.name, bound.length, "prototype" in bound, String(bound));
const BoundPoint = Point.bind(null);
show(new BoundPoint(), new Point() instanceof BoundPoint, sum instanceof Function);
const tag = (strings, ...values) => [strings, strings.raw, values, Object.isFrozen(strings)];
show(tag`a\n${1}b`);

// Symbols.
const named = Symbol("name");
show(named.description, named.toString(), Symbol().description, Symbol.iterator.toString());
show(Symbol.for("k") === Symbol.for("k"), Symbol.keyFor(Symbol.for("k")), Symbol.keyFor(named));
attempt(() => new Symbol());

// Errors.
class PuzzleError extends RangeError {
  name = "PuzzleError";
}
const puzzle = new PuzzleError("stuck", { cause: 7 });
show(String(puzzle), puzzle.cause, puzzle instanceof Error, Object.keys(puzzle));
show(Object.getOwnPropertyNames(TypeError("t")), new Error("first").stack.split("\n")[0]);
show(new AggregateError(new Set([1, 2]), "both").errors, String(new URIError()), Error.length);
attempt(() => null.x);
attempt(() => "x" in 1);
attempt(() => ("text".size = 1));
attempt(() => (Object.freeze(new Point()).x = 3));

// Reflect.
const reflected = {
  get double() {
    return this.x * 2;
  },
};
show(Reflect.get(reflected, "double", new Point()), Reflect.set(reflected, "double", 1));
show(Reflect.defineProperty(described, "fixed", { value: 9 }), Reflect.has(heir, "inherited"));
show(Reflect.construct(Point, [], Error) instanceof Error, Reflect.apply(Math.max, null, [1, 3]));
show(Reflect.deleteProperty(described, "fixed"), Reflect.setPrototypeOf(Object.seal({}), null));

// Cloning.
const cells = new Uint8Array([1, 2]);
const source = { grid: [[1], [2.5]], point: new Point(), seen: new Set([base]), base, cells };
Object.assign(source, { source, map: new Map([[base, "v"]]), puzzle, when: new Date(5) });
const twin = structuredClone(source);
twin.grid[0][0] = twin.cells[0] = 9;
show(source.grid, twin.grid, [...cells], [...twin.cells], twin.source === twin, +twin.when);
show(twin.seen.has(twin.base), twin.map.get(twin.base), twin.point instanceof Point, twin.point);
show(String(twin.puzzle), twin.puzzle.cause, new WeakRef(base).deref() === base);
attempt(() => structuredClone({ key: Symbol("s") }));

// The global object.
globalThis.shared = 5;
show(shared, globalThis.Object === Object, typeof globalThis.missing, typeof missing);

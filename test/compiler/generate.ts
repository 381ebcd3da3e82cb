// Writes random programs that never trap. Their functions pass the same objects under different
// names and types, change them in the middle of expressions, and allocate as they go.

const INTEGERS = ["i32", "u32", "i64", "u64", "i8", "u8", "i16", "u16"];
const FLOATS = ["f32", "f64"];
const LOCALS = { i32: ["a", "b"], u32: ["c"], i64: ["d", "e"], u8: ["f"], i16: ["g"], f64: ["h"] };
const FIELDS = { i32: "count", u32: "mask", i64: "sum", u8: "tag", i16: "delta", f64: "real" };
const ELEMENTS = {
  i32: ["list", "@.list", "table", "@.table", "TABLE", "STEPS", "@.words"],
  i64: ["@.wides"],
  u8: ["@.bytes"],
  i16: ["@.halves"],
};
const EDGES = ["0", "1", "-1", "7", "31", "64", "255", "65536", "0x7fffffff", "0x80000000"];
const WIDE_EDGES = ["i64.MIN_VALUE", "i64.MAX_VALUE", "-i64.MAX_VALUE", "0x100000001"];

const PRELUDE = `import { below, integer, note, runTrials } from "./trial";
const TABLE: StaticArray<i32> = [1, 2, 3, 4, 5, 6, 7, 8];
const STEPS: i32[] = [3, -1, 4, -1, 5, -9, 2, 6];
let shared: i64 = 0;
class Base {
  tag: u8 = 1; count: i32 = 2; delta: i16 = 3; sum: i64 = 4; mask: u32 = 5; real: f64 = 6;
  list: i32[] = [1, 2, 3, 4, 5, 6, 7, 8];
  table: StaticArray<i32> = new StaticArray<i32>(8);
  words: Int32Array = new Int32Array(9).subarray(1);
  wides: i64[] = new Array<i64>(8);
  bytes: Uint8Array = new Uint8Array(8);
  halves: StaticArray<i16> = new StaticArray<i16>(8);
  other: Base | null = null;
  bump(by: i32): i32 { return this.count += by; }
  get peer(): Base { const other = this.other; return other === null ? this : other; }
}
class Derived extends Base {
  count: i32 = 9;
  bump(by: i32): i32 { this.list.push(by); return this.table[by & 7] ^= this.count++; }
}
function noteAll(o: Base): void {
  note(o.tag + o.count + o.delta + o.sum + o.mask + shared + o.list.length);
  note(o.real);
  for (let i = 0; i < 8; i++) {
    note(o.list[i] + o.table[i] * 3 + o.words[i] * 5 + o.wides[i] + o.bytes[i] + o.halves[i] + TABLE[i]);
  }
}`;

/** `next` gives numbers from 0 up to 1. The program has `count` functions, one area each. */
export function generateProgram(next, count) {
  const below = (limit) => Math.floor(next() * limit);
  const pick = (choices) => choices[below(choices.length)];
  const choose = (...makers) => pick(makers)();
  const object = () => pick(["p", "q", "p", "q", "p.peer", "q.peer"]);
  const index = (depth) => `${value("i32", depth)} & 7`;
  const address = () =>
    `${pick(["changetype<usize>(table)", "list.dataStart", "q.words.dataStart"])} + (${pick(LOCALS.i32)} & 15)`;
  let current = 0;

  function place(type, depth, forWriting) {
    const array = pick(ELEMENTS[type] ?? [])?.replace("@", object());
    const kind = below(4);
    if (kind < 2 && array && !(forWriting && array === "STEPS"))
      return `${array}[${index(depth - 2)}]`;
    if (kind === 2) return `${object()}.${FIELDS[type]}`;
    return type === "i64" && below(3) === 0 ? "shared" : pick(LOCALS[type]);
  }

  function leaf(depth) {
    return choose(
      () => `(<i64>${pick(below(4) ? EDGES : WIDE_EDGES)})`,
      () => place(pick(Object.keys(LOCALS)), depth),
      () => place(pick(["i32", "i64"]), depth),
      () => `load<${pick(INTEGERS)}>(${address()})`,
    );
  }

  function value(type, depth) {
    if (depth <= 0) return `(<${type}>${depth < -1 ? pick(LOCALS.i32) : leaf(depth)})`;
    const inner = pick(below(12) ? INTEGERS : FLOATS);
    const x = () => value(inner, depth - 1);
    const forAll = [
      () => `${x()} ${pick(["+", "-", "*"])} ${x()}`,
      () => `${test(depth - 1)} ? ${x()} : ${x()}`,
      () => `${pick(["min", "max"])}<${inner}>(${x()}, ${x()})`,
      () => `${pick(LOCALS.i32)}++`,
      () => `${pick(LOCALS.i64)} = ${value("i64", depth - 1)}`,
      () => `${object()}.bump(${value("i32", depth - 1)})`,
      () => `unchecked(table[${index(depth - 1)}])`,
    ];
    const forIntegers = [
      () => `${x()} ${pick(["&", "|", "^", "<<", ">>", ">>>"])} ${x()}`,
      () => `${x()} ${pick(["/", "%"])} <${inner}>((${x()} & ~3) | 2)`,
      () => `${x()} ${pick(["/", "%"])} <${inner}>${2 + below(100)}`,
      () => `${pick(["clz", "ctz", "popcnt", "abs"])}<${inner}>(${x()})`,
    ];
    const more = FLOATS.includes(inner) ? [() => `${x()} / ${x()}`] : forIntegers;
    return `(<${type}>(${choose(...forAll, ...more)}))`;
  }

  function test(depth) {
    const type = pick(["i32", "u32", "i64", "i64", "u64", "i8", "f64"]);
    const simple = `${value(type, depth - 1)} ${pick(["<", "<=", ">", ">=", "==", "!="])} ${value(type, depth - 1)}`;
    return depth > 0 && below(3) === 0
      ? `(${simple} ${pick(["&&", "||"])} ${test(depth - 1)})`
      : simple;
  }

  function statement(depth, inLoop) {
    const type = pick(Object.keys(LOCALS));
    const assign = () => `${place(type, 2, true)} ${pick(["=", "+=", "-="])} ${value(type, 2)};`;
    const stored = pick(INTEGERS);
    const simple = [
      assign,
      assign,
      assign,
      () => `store<${stored}>(${address()}, ${value(stored, 0)});`,
      () => `note(${value(type, 2)});`,
      () =>
        pick(["list.push(a);", "list.reverse();", "p.table.fill(b, 2, 5);", "q.list.length = 8;"]),
      () => pick([`p = ${object()};`, `list = ${object()}.list;`, `table = ${object()}.table;`]),
      () =>
        pick([
          `${object()}.other = new Derived();`,
          `${object()}.list = list.slice();`,
          "q.other = p;",
        ]),
      () => `if (${test(1)}) ${inLoop ? pick(["break", "continue"]) : "d ^= e"};`,
    ];
    if (current > 0 && !inLoop) {
      simple.push(
        () => `if (depth > 0) d += f${below(current + 1)}(p, q, q.list, table, e, depth - 1);`,
      );
    }
    if (depth === 0 || below(2) === 0) return choose(...simple);
    const block = (looping) => statements(1 + below(3), depth - 1, looping);
    const counter = `i${depth}`;
    return choose(
      () => `if (${test(1)}) {\n${block(inLoop)}\n} else {\n${block(inLoop)}\n}`,
      () =>
        `for (let ${counter} = 0; ${counter} < ${2 + below(7)}; ${counter}++) {\na += list[${counter}];\n${block(true)}\n}`,
      () =>
        `for (let ${counter} = b & 7; ${counter} >= 0; ${counter}--) {\n${block(true)}\ntable[${counter}] ^= a;\n}`,
      () =>
        `switch (${index(1)}) {\ncase 0:\n${block(inLoop)}\ncase 1: case 5:\n${block(inLoop)}\nbreak;\ndefault:\n${block(inLoop)}\n}`,
    );
  }

  function statements(length, depth, inLoop) {
    return Array.from({ length }, () => statement(depth, inLoop)).join("\n");
  }

  const functions = Array.from({ length: count }, (_, number) => {
    current = number;
    return `function f${number}(p: Base, q: Derived, list: i32[], table: StaticArray<i32>, d: i64, depth: i32): i64 {
let a = <i32>d, b = <i32>integer(), c = <u32>integer(), e = integer(), f = <u8>b, g = <i16>c, h = <f64>a;
${statements(6, 2, false)}
note(h);
return d + e + a + b + c + f + g;
}`;
  });
  return `${PRELUDE}
${functions.join("\n")}
function round(area: string): void {
  const q = new Derived();
  const p = below(2) === 0 ? <Base>q : new Base();
  const list = below(2) === 0 ? p.list : q.list;
  const table = below(3) === 0 ? TABLE : q.table;
${functions.map((_, n) => `  if (area === "f${n}") note(f${n}(p, q, list, table, integer(), 1));`).join("\n")}
  noteAll(p);
  noteAll(q);
}
export function part1(input: string): string {
  return runTrials(input, round);
}
`;
}

/** Park and Miller's generator. */
export function seeded(seed) {
  const MODULUS = 2 ** 31 - 1;
  let state = (seed * 1_000_003) % MODULUS;
  return () => {
    state = (state * 48_271) % MODULUS;
    return state / MODULUS;
  };
}

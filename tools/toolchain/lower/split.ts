// Splits a JavaScript module's C into a unit for each file of the runtime, and one for the rest.
// Most of such a module is runtime, so its units are written to be the same text in every program,
// which lets their objects be cached: names do not depend on order, and addresses are symbols.

import { contentKey } from "../../base/cache.js";
import type { WasmFunction } from "../wasm/module.js";
import { cPrototype } from "./function.js";
import { isFastPath } from "./javascript.js";
import { cConstant, cFunctionName, cType } from "./names.js";
import type { Plan } from "./plan.js";
import { cGlobalName } from "./variables.js";

export interface Unit {
  c: string;
  /** Whether it has loops that a program may spend its time in. */
  isBusy: boolean;
  /** The addresses that the linker is to supply. */
  symbols: Record<string, number>;
}

export interface Piece {
  target: WasmFunction;
  attributes: string;
  body: string;
}

export interface Split {
  main: string;
  units: Unit[];
  /** The name that a function has in them all. */
  nameOf(target: WasmFunction): string;
}

const MAIN = "";
const RUNTIME_FILE = /^(src\/(js|runtime)\/|std\/(util\/)?math\.ts$)/;
/** A function of up to this many instructions is copied to the units that call it. */
const SMALL_FUNCTION = 80;
const CALL_SIZE = 16;
/** What a fast path calls even when all goes well. */
const USUAL_CALLEES = /\/(newArray|equalTexts|operateWide|strictEquals)$/;
/** One base register reaches all of these. */
const BUSY_GLOBALS = [
  "cursor",
  "limit",
  "passedThis",
  "passedCount",
  "currentSite",
  "attributesFound",
  "wasOwn",
];
const BUSY_GLOBAL = new RegExp(
  `^~lib/tinsel-ds/(runtime/heap|js/layout/call|js/kernel/lookup)/(${BUSY_GLOBALS.join("|")})$`,
);
const BUSY_STRUCT = `struct Busy { ${BUSY_GLOBALS.map((name) => `struct { u32 value; } ${name};`).join(" ")} }`;

/** The units that most programs spend their time in, which are the first to get the ITCM. */
const BUSY_UNITS =
  /\/(runtime\/(heap|collector)|kernel\/(table|collections|text|concatenation|arrays|indexed|caches|numbers|short-join|quick-numbers|array\/callbacks))\.ts$/;

const LOOPING_UNITS =
  /\/kernel\/(regexp\/|bigint\/|typed-array\/|array\/(sort|search|ranges)|strings\/split|limbs)/;

function rankOf(unit: string): number {
  return BUSY_UNITS.test(unit) ? 0 : unit.endsWith(".ts") ? 1 : 2;
}

/** `shared` is what only the main unit has, and `movable` the addresses that differ among programs. */
export function split(
  plan: Plan,
  all: Piece[],
  shared: string[],
  movable: [from: number, to: number],
): Split {
  const { globals, exports, tables } = plan.module;
  const pieces = new Map(all.map((piece) => [piece.target.index, piece]));
  const stable = (cName: string, name: string): string =>
    `${cName.replace(/^g\d+_|_\d+$/, "")}_${contentKey(name).slice(0, 6)}`;
  const nameOf = (target: WasmFunction): string => stable(cFunctionName(target), target.name);
  const names = new Map(all.map(({ target }) => [cFunctionName(target), nameOf(target)]));
  const variables = new Map<
    string,
    { name: string; declaration: string; value: string; isMutable: boolean }
  >();
  for (const [index, global] of globals.entries()) {
    const cName = cGlobalName(global, index);
    const busy = BUSY_GLOBAL.exec(global.name)?.[2];
    const name = busy ? `busy.${busy}` : stable(cName, global.name);
    names.set(cName, name);
    const declaration = `struct ${name} { ${cType(global.type)} value; } ${name}`;
    if (!busy)
      variables.set(cName, {
        name,
        declaration,
        value: cConstant(global.type, global.bits),
        isMutable: global.mutable,
      });
  }

  const homeOf = ({ target }: Piece): string => {
    const file = plan.places(target)?.at(-1)?.file;
    if (!file || !RUNTIME_FILE.test(file.name) || plan.isUsers(target)) return MAIN;
    if (!target.name.startsWith("__program/")) return file.name;
    if (target.name.endsWith("shared")) return "shared";
    if (target.name.endsWith("miss")) return MAIN;
    return /^src\/js\/(builtins\/[\w-]+|language|node\/[\w-]+)/.exec(file.name)?.[0] ?? "start";
  };
  const calleesOf = ({ target }: Piece): Piece[] => [
    ...new Set(
      target.body.flatMap(({ name, args }) => (name === "call" && pieces.get(args[0])) || []),
    ),
  ];
  const callees = new Map(all.map((piece) => [piece, calleesOf(piece)]));
  const sizes = new Map<Piece, number>();
  /** With the small functions that it calls. One that may call itself counts as large. */
  const sizeOf = (piece: Piece): number => {
    if (!sizes.has(piece)) {
      sizes.set(piece, Number.POSITIVE_INFINITY);
      const inner = (callees.get(piece) ?? [])
        .filter(({ attributes }) => attributes === "")
        .map(sizeOf);
      const isRecursive = callees.get(piece)?.includes(piece);
      const sum = inner.reduce(
        (total, size) => total + (size <= SMALL_FUNCTION ? size : CALL_SIZE),
        0,
      );
      if (!isRecursive) sizes.set(piece, piece.target.body.length + sum);
    }
    return sizes.get(piece) as number;
  };
  const isCopied = (callee: Piece, caller: Piece): boolean => {
    if (callee.attributes === "ACCESSOR") return true;
    const { name } = callee.target;
    const isSmall =
      callee.attributes === "" && sizeOf(callee) <= SMALL_FUNCTION && homeOf(callee) !== MAIN;
    return (
      isSmall &&
      !name.startsWith("__program/") &&
      (!name.includes("/js/") || caller.target.name.includes("/js/kernel/"))
    );
  };

  /** Each unit's functions, and those that are called from outside their own. */
  const members = new Map<string, Set<Piece>>([[MAIN, new Set()]]);
  const external = new Set(
    [...exports.values(), ...tables.flat()].flatMap((index) => pieces.get(index ?? -1) ?? []),
  );
  const add = (piece: Piece, unit: string): void => {
    const own = members.get(unit) ?? new Set();
    if (own.has(piece)) return;
    members.set(unit, own.add(piece));
    for (const callee of callees.get(piece) ?? []) {
      if (homeOf(callee) === unit || isCopied(callee, piece)) add(callee, unit);
      else external.add(callee);
    }
  };
  for (const piece of external) add(piece, homeOf(piece));

  const prototype = (piece: Piece): string =>
    cPrototype(plan, piece.target).replace(/^static /, "");
  const byName = (a: Piece, b: Piece): number => (a.target.name < b.target.name ? -1 : 1);
  const codeOf = (unit: string): string => {
    const own = [...(members.get(unit) ?? [])].sort(byName);
    const called = unit === MAIN ? [...external] : own.flatMap((piece) => callees.get(piece) ?? []);
    const others = [...new Set(called)].filter((piece) => !own.includes(piece)).sort(byName);
    // Told that these calls are rare, clang lays out the fast paths around them in a straight line.
    const fast = own
      .filter(({ target }) => isFastPath(target))
      .flatMap((piece) => callees.get(piece) ?? []);
    const slowPaths = new Set(fast.filter(({ target }) => !USUAL_CALLEES.test(target.name)));
    const isShown = (piece: Piece): boolean => external.has(piece) && homeOf(piece) === unit;
    const bodies = own
      .map((piece) => (isShown(piece) ? piece.body.replace(/^static /m, "") : piece.body))
      .join("\n");
    const support = [...plan.support].filter(([name]) => unit === MAIN || bodies.includes(name));
    return [
      ...own.map(
        (piece) => `${piece.attributes} ${isShown(piece) ? "" : "static "}${prototype(piece)};`,
      ),
      ...others.map((piece) => `${slowPaths.has(piece) ? "SLOW_PATH " : ""}${prototype(piece)};`),
      ...support.map(([, text]) => text),
      ...(unit === MAIN ? shared : []),
      bodies,
    ].join("\n");
  };

  const codes = new Map([...members.keys()].map((unit) => [unit, codeOf(unit)]));
  const users = new Map<string, Set<string>>();
  for (const [unit, code] of codes) {
    for (const [word] of code.matchAll(/\bg\d+_\w*/g))
      users.set(word, (users.get(word) ?? new Set()).add(unit));
  }

  const finish = (unit: string): Unit => {
    const symbols = new Map<number, string>();
    const code = (codes.get(unit) as string).replace(
      /\b[A-Za-z_]\w*(?:_\d+)?\b|\b(?:0x[\da-f]+|\d{8})u\b/g,
      (word) => {
        const address = Number(word.slice(0, -1));
        if (unit === MAIN || !(address >= movable[0] && address < movable[1]))
          return names.get(word) ?? word;
        if (!symbols.has(address))
          symbols.set(address, `at_${contentKey(unit).slice(0, 8)}_${symbols.size}`);
        return `linked_address(${symbols.get(address)})`;
      },
    );
    const declarations = [...variables].flatMap(([cName, { declaration, value, isMutable }]) => {
      const units = users.get(cName);
      if (!isMutable) return units?.has(unit) ? [`static const ${declaration} = {${value}};`] : [];
      const isPrivate = units?.size === 1;
      if (isPrivate ? units.has(unit) : unit === MAIN)
        return [`${isPrivate ? "static " : ""}FAST_DATA ${declaration} = {${value}};`];
      return units?.has(unit) ? [`extern ${declaration};`] : [];
    });
    const head = [
      unit === MAIN ? `FAST_DATA ${BUSY_STRUCT} busy;` : `extern ${BUSY_STRUCT} busy;`,
      ...(unit === MAIN ? ["#define CURRENT_SITE busy.currentSite.value"] : []),
      ...declarations.sort(),
      ...[...symbols.values()].map((symbol) => `extern u8 ${symbol}[];`),
    ];
    return {
      c: [...head, code].join("\n"),
      isBusy: rankOf(unit) === 0 || LOOPING_UNITS.test(unit),
      symbols: Object.fromEntries([...symbols].map(([address, name]) => [name, address])),
    };
  };

  const runtime = [...codes.keys()]
    .filter((unit) => unit !== MAIN)
    .sort((a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1));
  return { main: finish(MAIN).c, units: runtime.map(finish), nameOf };
}

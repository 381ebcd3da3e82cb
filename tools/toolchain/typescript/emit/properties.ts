// Reading and writing properties and elements, and making objects and arrays.

import { HINT, is, KIND, LENGTH, type Type } from "../analyse/type.js";
import { keyName, type Operand, type Operation } from "../ir/nodes.js";
import { getElement, putElement } from "./elements.js";
import { type Code, TAGGED, value } from "./forms.js";
import { callKernel } from "./kernel-calls.js";
import type { Part } from "./part.js";

/** A longer literal of constants is copied from the image. */
const MAX_STORED_ELEMENTS = 8;

/** The address of a constant key that is not an integer. */
export function nameAddress(part: Part, key: Operand): string | undefined {
  const name = keyName(key);
  if (name === undefined) return undefined;
  return String(key.kind === "symbol" ? part.out.image.symbol(name) : part.out.image.name(name));
}

function cache(part: Part, use: string, name: string): string {
  const { image, sharedCaches } = part.out;
  const key = `${use} ${name}`;
  if (!part.isHot && !sharedCaches.has(key)) sharedCaches.set(key, image.cache());
  return `CACHES+${part.isHot ? image.cache() : sharedCaches.get(key)}`;
}

/** A read from a literal that never changes needs no test. */
export function readLiteral(part: Part, operation: Operation, type: Type): Code | undefined {
  const { literals } = part.out.facts.types;
  const [object, key] = operation.args;
  const slot = literals.slotOf(operation);
  if (slot !== undefined) return value(part.helper("slot", part.as(object, TAGGED), slot), type);
  if (!literals.elementsOf(operation)) return undefined;
  return value(part.helper("elementAt", part.as(object, TAGGED), part.as(key, "i32")), type);
}

export function peek(part: Part, { args: [object, key] }: Operation): Code {
  const name = nameAddress(part, key);
  if (name === undefined) return callKernel(part, "peekElement", object, key);
  return value(part.helper("peekField", part.as(object, TAGGED), name, cache(part, "get", name)));
}

/** The user's functions keep a copy of each name's cache in variables, which are quicker to reach. */
function getThroughVariables(part: Part, target: string, name: string): string {
  const { out, fn } = part;
  const shape = `${out.nameOf(fn)}$${name}`;
  const [offset, miss] = [`${shape}offset`, `${shape}miss`];
  if (!out.shared.has(miss)) {
    const address = cache(part, "get", name);
    const word = (index: number): string => part.helper("word", address, index);
    const lookup = `${out.use("getAndCache")}(target,${name},${address})`;
    out.variables.push(`let ${shape}:Held|null=null,${offset}:usize=0;`);
    out.shared.set(
      miss,
      `(target:usize):usize{const found=${lookup};${shape}=changetype<Held>(${word(0)});${offset}=${word(1)};return found;}`,
    );
  }
  const hit = `${part.helper("hasShape", target, `changetype<usize>(${shape})`)}?${part.helper("fieldAt", target, offset)}`;
  return `(${hit}:(${part.helper("at", part.site)},${miss}(${target})))`;
}

export function get(part: Part, operation: Operation): Code {
  const {
    op,
    args: [object, key, peeked],
    shortcut,
  } = operation;
  const name = nameAddress(part, key);
  if (name === undefined) return getElement(part, operation);
  const { type } = part.read(object);
  const target = part.as(object, TAGGED);
  if (peeked) return value(part.helper("peekedField", target, name, part.as(peeked, TAGGED)));
  if (keyName(key) === "length") {
    if (is(type, KIND.text)) return value(part.helper("taggedTextLength", target), LENGTH);
    if (is(type, KIND.array | KIND.typedArray))
      return value(part.helper("taggedLength", target), LENGTH);
    if (type.hints & HINT.typedArrays) return value(part.helper("getTypedLength", target));
    return value(part.helper(type.hints & HINT.text ? "getTextLength" : "getLengthFast", target));
  }
  if (shortcut && part.isHot) {
    const quick =
      op === "method" ? "<usize>0" : part.helper("tag", part.helper(shortcut.target, target));
    return value(
      `(${part.helper(shortcut.guard, target)}?${quick}:${part.helper("getAndCache", target, name, cache(part, "get", name))})`,
    );
  }
  if (op === "get" && part.isHot && part.place.role === "user")
    return value(getThroughVariables(part, target, name));
  return value(
    part.helper(op === "method" ? "getMethod" : "getField", target, name, cache(part, "get", name)),
  );
}

export function put(part: Part, operation: Operation): string {
  const {
    op,
    args: [object, key, stored],
    isStrict = false,
  } = operation;
  const name = nameAddress(part, key);
  if (name !== undefined) {
    const args = [part.as(object, TAGGED), name, part.as(stored, TAGGED), cache(part, op, name)];
    return op === "define"
      ? part.helper("defineFieldFast", ...args)
      : part.helper("putField", ...args, String(isStrict));
  }
  if (op === "define") return callKernel(part, "defineField", object, key, stored).text;
  return putElement(part, operation);
}

/** Allocates a block into a local, and stores the operands in it. */
export function filled(
  part: Part,
  allocation: string,
  store: string,
  texts: string[],
  type: Type,
): Code {
  if (texts.length === 0) return value(allocation, type);
  const block = part.scratch("made", TAGGED);
  part.write(`${block}=${allocation};`);
  for (const [index, text] of texts.entries())
    part.write(`${part.helper(store, block, index, text)};`);
  return value(block, type);
}

export function literal(part: Part, { op, args, keys = [] }: Operation, type: Type): Code {
  const texts = args.map((operand) => part.as(operand, TAGGED));
  if (op === "object") {
    if (keys.length === 0) return value(part.helper("newEmptyObject"), type);
    const allocation = part.helper(
      "newLiteral",
      `SHAPES+${part.out.image.shape(keys)}`,
      keys.length,
    );
    return filled(part, allocation, "setSlot", texts, type);
  }
  if (texts.length > MAX_STORED_ELEMENTS && args.every(({ kind }) => kind === "constant")) {
    return value(
      part.helper("arrayOfRow", part.out.image.row(texts.map(Number)), texts.length),
      type,
    );
  }
  if (texts.length === 0 || texts.length > MAX_STORED_ELEMENTS) {
    return filled(part, part.helper("newArray", texts.length, 0), "storeElement", texts, type);
  }
  return filled(part, part.helper("newTuple", texts.length), "setTupleItem", texts, type);
}

// Reading and writing properties and elements, and making objects and arrays.

import { ANY, HINT, is, KIND, LENGTH, type Type } from "../analyse/type.js";
import { constant, keyName, type Operand, type Operation } from "../ir/nodes.js";
import { type Code, TAGGED } from "./forms.js";
import { callKernel } from "./kernel-calls.js";
import type { Part } from "./part.js";

/** The kernel's `Kind.Int8Array`, and the first of its typed arrays whose elements may not fit a tag. */
const FIRST_TYPED_KIND = 0x60;
const FIRST_WIDE_KIND = 0x65;
/** A longer literal of constants is copied from the image. */
const MAX_STORED_ELEMENTS = 8;

export function value(text: string, type: Type = ANY): Code {
  return { text, form: TAGGED, type };
}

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

/** The kind of typed array that it is likely to be. */
function typedKind(part: Part, object: Operand): number | undefined {
  const kinds = part.read(object).type.hints & HINT.typedArrays;
  return kinds && part.isHot ? FIRST_TYPED_KIND + 31 - Math.clz32(kinds) : undefined;
}

export function get(part: Part, { op, args: [object, key], shortcut }: Operation): Code {
  const name = nameAddress(part, key);
  const { type } = part.read(object);
  if (name === undefined) {
    const kind = typedKind(part, object);
    if (kind)
      return callKernel(
        part,
        kind < FIRST_WIDE_KIND ? "getTyped" : "getTypedWide",
        object,
        key,
        constant(kind),
      );
    return callKernel(
      part,
      type.hints & HINT.text && part.isHot ? "getCharacter" : "getElement",
      object,
      key,
    );
  }
  const target = part.as(object, TAGGED);
  if (keyName(key) === "length") {
    if (is(type, KIND.text)) return value(part.helper("taggedTextLength", target), LENGTH);
    if (is(type, KIND.array | KIND.typedArray))
      return value(part.helper("taggedLength", target), LENGTH);
    return value(part.helper(type.hints & HINT.text ? "getTextLength" : "getLengthFast", target));
  }
  if (shortcut && part.isHot) {
    const quick =
      op === "method" ? "<usize>0" : part.helper("tag", part.helper(shortcut.target, target));
    return value(
      `(${part.helper(shortcut.guard, target)}?${quick}:${part.helper("getAndCache", target, name, cache(part, "get", name))})`,
    );
  }
  return value(
    part.helper(op === "method" ? "getMethod" : "getField", target, name, cache(part, "get", name)),
  );
}

export function put(
  part: Part,
  { op, args: [object, key, stored], isStrict = false }: Operation,
): string {
  const name = nameAddress(part, key);
  if (name !== undefined) {
    const args = [part.as(object, TAGGED), name, part.as(stored, TAGGED), cache(part, op, name)];
    return op === "define"
      ? part.helper("defineFieldFast", ...args)
      : part.helper("putField", ...args, String(isStrict));
  }
  if (op === "define") return callKernel(part, "defineField", object, key, stored).text;
  const kind = typedKind(part, object);
  const args = [object, key, stored, constant(isStrict)];
  if (!kind) return callKernel(part, "putElementFast", ...args).text;
  const isTagged = part.read(stored).form === TAGGED;
  return callKernel(part, isTagged ? "putTyped" : "putTypedWide", ...args, constant(kind)).text;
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

// Shows any value as Node's `util.inspect` does.

import { registry } from "../../builtins/symbol";
import { pop, push } from "../../kernel/arrays";
import { collectionSize } from "../../kernel/collections";
import { keyToValue } from "../../kernel/conversion";
import { refuse } from "../../kernel/exceptions";
import { call2 } from "../../kernel/functions";
import { Listing, ownKeys } from "../../kernel/keys";
import { ABSENT, getterOf, isIndex, ownAttributes, ownValue, setterOf } from "../../kernel/own";
import { isBare } from "../../kernel/reflection";
import { findText } from "../../kernel/strings/search";
import { copyWalk, newWalk, nextKey, walkedValue } from "../../kernel/walks";
import { describeSymbol } from "../../language/describe";
import { PromiseSlot, PromiseState } from "../../language/promise";
import { isArray, isTypedArray } from "../../layout/array";
import { Item } from "../../layout/item";
import { Attribute, slot } from "../../layout/object";
import { codeAt } from "../../layout/text";
import { Key, Thing, Value } from "../../layout/types";
import { isDone, isFunction, isObject, Kind, kindOf } from "../../layout/value";
import { type Context, Style, styled } from "./context";
import { classOf, indented, summaryOf, titleOf } from "./headings";
import { counted, enclose, inColumns } from "./layout";
import { escaped, quoted, showPrimitive } from "./primitives";

export const CUSTOM_INSPECTION = "nodejs.util.inspect.custom";
const MOST_UNGROUPED = 6;

function isListed(object: Thing): boolean {
  return isArray(object) || isTypedArray(object);
}

function placeOf(list: Thing[], object: Thing): number {
  let at = list.length - 1;
  while (at >= 0 && list[at] !== object) at--;
  return at;
}

/** `level` is how many objects it lies within. */
export function inspect(context: Context, value: Value, level: number): string {
  if (!isObject(value)) return showPrimitive(context, value);
  const symbol = registry[CUSTOM_INSPECTION];
  if (symbol !== undefined && isFunction(value[symbol])) {
    const options = { depth: context.maxDepth - level, colors: context.isColoured };
    const custom = call2(value[symbol], value, options.depth, options);
    if (typeof custom === "string") return indented(custom, context.margin);
    if (custom !== value) return inspect(context, custom, level);
  }
  const { open, circular } = context;
  if (placeOf(open, value) >= 0) {
    if (placeOf(circular, value) < 0) push(circular, value);
    return styled(context, `[Circular *${placeOf(circular, value) + 1}]`, Style.Special);
  }
  return showObject(context, value, level);
}

function showObject(context: Context, object: Thing, level: number): string {
  const kind = kindOf(object);
  const keys = shownKeys(object);
  const summary = summaryOf(context, object);
  if (summary !== "" && keys.length === 0) return summary;
  const size = sizeOf(object);
  let title = summary || titleOf(object, size >= 0 && kind !== Kind.Iterator ? `(${size})` : "");
  if (kind === Kind.Arguments) title = "[Arguments]";
  else if (kind === Kind.Iterator && size >= 0) title = iteratorTitle(object);
  else if (title === "Object" || title === `Array(${size})`) title = "";
  let opening = `${title}${title === "" ? "" : " "}${isListed(object) ? "[" : "{"}`;
  const closing = isListed(object) ? "]" : "}";
  const isOpaque = kind === Kind.Promise || kind === Kind.WeakMap || kind === Kind.WeakSet;
  const showsLength = context.showsLengths && isArray(object);
  if (size <= 0 && keys.length === 0 && !isOpaque && !showsLength) return opening + closing;
  if (level > context.maxDepth) {
    const name = titleOf(object, "");
    return styled(context, classOf(object) === undefined ? name : `[${name}]`, Style.Special);
  }

  push(context.open, object);
  context.lastLevel = level;
  context.margin += 2;
  const entries = contentsOf(context, object, level + 1);
  if (showsLength) push(entries, `[length]: ${showPrimitive(context, size)}`);
  for (let i = 0; i < keys.length; i++)
    push(entries, showProperty(context, object, keys[i], level + 1));
  context.margin -= 2;
  pop(context.open);

  const reference = placeOf(context.circular, object) + 1;
  if (reference > 0)
    opening = `${styled(context, `<ref *${reference}>`, Style.Special)} ${opening}`;
  const isGrouped = isListed(object) && entries.length > MOST_UNGROUPED && context.sharedLevels > 0;
  const rows = isGrouped
    ? inColumns(context, entries, startsWithNumbers(object, entries.length))
    : entries;
  const mayShareLine =
    rows.length === entries.length && context.lastLevel - level < context.sharedLevels;
  // The space between a summary and its brace is not counted.
  const slack = summary !== "" || reference > 0 ? 1 : 0;
  context.lineWidth += slack;
  const text = enclose(context, opening, rows, closing, mayShareLine);
  context.lineWidth -= slack;
  return text;
}

function startsWithNumbers(list: Thing, count: number): boolean {
  for (let i = 0; i < count; i++) {
    if (typeof list[i] !== "number" && typeof list[i] !== "bigint") return false;
  }
  return true;
}

/** Of a list, a map or a set. It is 1 for an iterator of those two, and -1 for anything else. */
function sizeOf(object: Thing): number {
  const kind = kindOf(object);
  if (isListed(object)) return object.length;
  if (kind === Kind.Map || kind === Kind.Set) return collectionSize(object);
  if (kind === Kind.ArrayBuffer || kind === Kind.DataView || kind === Kind.WeakRef) {
    refuse(`Printing an object of the class ${classOf(object)} is not supported`);
  }
  return kind === Kind.Iterator && slot(object, 0).walk !== undefined ? 1 : -1;
}

function iteratorTitle(iterator: Thing): string {
  const kind = iterator[Symbol.toStringTag][0] === "M" ? "Map" : "Set";
  return `[${kind} ${slot(iterator, 0).item === Item.Entry ? "Entries" : "Iterator"}]`;
}

function shownKeys(object: Thing): Key[] {
  const kind = kindOf(object);
  const shown: Key[] = [];
  if (kind === Kind.Array || (isTypedArray(object) && isBare(object))) return shown;
  const keys = ownKeys(object, Listing.Strings | Listing.Symbols);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const isElement = isIndex(key) && (isListed(object) || kind === Kind.Wrapper);
    const isRepeated =
      kind === Kind.Error &&
      (key === "name" || key === "message" || key === "stack") &&
      findText(`${object.stack}`, `${object[key]}`, 0) >= 0;
    if (!isElement && !isRepeated) push(shown, key);
  }
  if (kind !== Kind.Error) return shown;
  if (ownAttributes(object, "cause") === Attribute.Hidden) push(shown, "cause");
  if (ownAttributes(object, "errors") === Attribute.Hidden) push(shown, "errors");
  return shown;
}

function contentsOf(context: Context, object: Thing, level: number): string[] {
  const kind = kindOf(object);
  if (isListed(object)) return showElements(context, object, level);
  if (kind === Kind.WeakMap || kind === Kind.WeakSet) {
    return [styled(context, "<items unknown>", Style.Special)];
  }
  if (kind === Kind.Promise) {
    const state = slot(object, PromiseSlot.State);
    if (state === PromiseState.Pending) return [styled(context, "<pending>", Style.Special)];
    const result = inspect(context, slot(object, PromiseSlot.Result), level);
    const mark = styled(context, "<rejected>", Style.Special);
    return [state === PromiseState.Rejected ? `${mark} ${result}` : result];
  }
  return sizeOf(object) > 0 ? showCollection(context, object, level) : [];
}

function showElements(context: Context, list: Thing, level: number): string[] {
  const entries: string[] = [];
  let at = 0;
  while (at < list.length && entries.length < context.maxItems) {
    const start = at;
    while (at < list.length && ownAttributes(list, at) === ABSENT) at++;
    if (at === start) push(entries, inspect(context, list[at++], level));
    else push(entries, styled(context, `<${counted(at - start, "empty item")}>`, Style.Undefined));
  }
  if (at < list.length) push(entries, `... ${counted(list.length - at, "more item")}`);
  return entries;
}

/** A map, a set, or what an iterator of one has still to give. */
function showCollection(context: Context, object: Thing, level: number): string[] {
  const kind = kindOf(object);
  const cursor = kind === Kind.Iterator ? slot(object, 0) : undefined;
  const walk = cursor === undefined ? newWalk(object) : copyWalk(cursor.walk);
  const entries: string[] = [];
  let extra = 0;
  for (let key = nextKey(walk); !isDone(key); key = nextKey(walk)) {
    const value = walkedValue(walk);
    if (entries.length >= context.maxItems) {
      extra++;
    } else if (kind === Kind.Map) {
      push(entries, `${inspect(context, key, level)} => ${inspect(context, value, level)}`);
    } else if (cursor?.item === Item.Entry) {
      const pair = [inspect(context, key, level), inspect(context, value, level)];
      const mayShareLine = context.lastLevel - level < context.sharedLevels;
      push(entries, enclose(context, "[", pair, "]", mayShareLine));
    } else {
      push(entries, inspect(context, cursor?.item === Item.Value ? value : key, level));
    }
  }
  if (extra > 0) push(entries, `... ${counted(extra, "more item")}`);
  return entries;
}

function showProperty(context: Context, object: Thing, key: Key, level: number): string {
  const attributes = ownAttributes(object, key);
  const value = ownValue(object, key);
  const name = showKey(context, keyToValue(key), (attributes & Attribute.Enumerable) !== 0);
  if ((attributes & Attribute.Accessor) === 0) return `${name}: ${inspect(context, value, level)}`;
  const kind = getterOf(value) ? (setterOf(value) ? "Getter/Setter" : "Getter") : "Setter";
  return `${name}: ${styled(context, `[${kind}]`, Style.Special)}`;
}

function showKey(context: Context, key: string | symbol, isEnumerable: boolean): string {
  if (typeof key === "symbol") {
    return `[${styled(context, escaped(describeSymbol(key), ""), Style.Text)}]`;
  }
  if (key === "__proto__") return "['__proto__']";
  if (!isEnumerable) return `[${key}]`;
  let isPlain = key !== "";
  for (let at = 0; at < key.length && isPlain; at++) {
    const letter = codeAt(key, at) | 0x20;
    const isDigit = key[at] >= "0" && key[at] <= "9";
    isPlain = (letter >= 0x61 && letter <= 0x7a) || key[at] === "_" || (at > 0 && isDigit);
  }
  return isPlain ? key : styled(context, quoted(key), Style.Text);
}

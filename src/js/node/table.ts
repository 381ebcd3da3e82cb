// The text of `console.table`.

import { push } from "../kernel/arrays";
import { keyToValue, toKey } from "../kernel/conversion";
import { refuse } from "../kernel/exceptions";
import { Listing, ownKeys } from "../kernel/keys";
import { newObject } from "../kernel/objects";
import { ABSENT, ownAttributes } from "../kernel/own";
import { repeatText } from "../kernel/strings/repeat";
import { newWalk, nextKey, walkedValue } from "../kernel/walks";
import { isArray, isTypedArray } from "../layout/array";
import { Thing, Value } from "../layout/types";
import { hasKind, isDone, isObject, Kind } from "../layout/value";
import { newContext } from "./inspect/context";
import { inspect } from "./inspect/index";
import { joined, spaces, widthOf } from "./inspect/layout";

/** A heading, and then a cell for each row, which may be missing. */
type Column = (string | undefined)[];

function cellText(value: Value): string {
  const context = newContext();
  const isRecord = isObject(value) && !isArray(value) && !isTypedArray(value);
  context.maxDepth = isRecord && ownKeys(value, Listing.Strings).length > 2 ? -1 : 0;
  context.maxItems = 3;
  context.lineWidth = Infinity;
  return inspect(context, value, 0);
}

export function tableText(data: Thing, wanted: Value[] | undefined): string {
  if (hasKind(data, Kind.Iterator)) refuse("console.table of an iterator is not supported");
  const isCollection = hasKind(data, Kind.Map) || hasKind(data, Kind.Set);
  return drawColumns(isCollection ? collectionColumns(data) : recordColumns(data, wanted));
}

function collectionColumns(collection: Thing): Column[] {
  const indices = ["(iteration index)"];
  const keys = ["Key"];
  const values = ["Values"];
  const walk = newWalk(collection);
  for (let key = nextKey(walk); !isDone(key); key = nextKey(walk)) {
    push(indices, `${indices.length - 1}`);
    push(keys, cellText(key));
    push(values, cellText(walkedValue(walk)));
  }
  return hasKind(collection, Kind.Map) ? [indices, keys, values] : [indices, values];
}

function recordColumns(data: Thing, wanted: Value[] | undefined): Column[] {
  const indices = ["(index)"];
  const values: Column = ["Values"];
  const byName: Record<string, Column> = newObject(null);
  const rows = ownKeys(data, Listing.Strings);
  for (let row = 1; row <= rows.length; row++) {
    const item = data[rows[row - 1]];
    push(indices, keyToValue(rows[row - 1]));
    if (!isObject(item) && wanted === undefined) {
      values[row] = cellText(item);
      continue;
    }
    const names = wanted ?? ownKeys(item, Listing.Strings);
    for (let i = 0; i < names.length; i++) {
      byName[names[i]] ??= [`${names[i]}`];
      const isThere = isObject(item) && ownAttributes(item, toKey(names[i])) !== ABSENT;
      if (isThere) byName[names[i]][row] = cellText(item[names[i]]);
    }
  }
  const columns: Column[] = [indices];
  const names = ownKeys(byName, Listing.Strings);
  for (let i = 0; i < names.length; i++) push(columns, byName[names[i]]);
  if (values.length > 1) push(columns, values);
  return columns;
}

function drawColumns(columns: Column[]): string {
  const widths: number[] = [];
  const rules: string[] = [];
  for (let i = 0; i < columns.length; i++) {
    widths[i] = 0;
    for (let row = 0; row < columns[i].length; row++) {
      const width = widthOf(columns[i][row] ?? "", true);
      if (width > widths[i]) widths[i] = width;
    }
    push(rules, repeatText("─", widths[i] + 2));
  }
  let text = `┌${joined(rules, "┬")}┐\n`;
  for (let row = 0; row < columns[0].length; row++) {
    for (let i = 0; i < columns.length; i++) {
      const cell = columns[i][row] ?? "";
      text += `│ ${cell}${spaces(widths[i] - widthOf(cell, true))} `;
    }
    text += row === 0 ? `│\n├${joined(rules, "┼")}┤\n` : "│\n";
  }
  return `${text}└${joined(rules, "┴")}┘`;
}

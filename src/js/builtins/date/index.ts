// `Date`.

import { currentTime } from "../../kernel/clock";
import { toPrimitive, toText } from "../../kernel/conversion";
import { refuse } from "../../kernel/exceptions";
import { prototypeFor } from "../../kernel/functions";
import { isFiniteNumber } from "../../kernel/number-tests";
import { newExotic, toObject } from "../../kernel/objects";
import { throwIncompatible } from "../../language/checks";
import { describe } from "../../language/describe";
import { convertOrdinarily } from "../../language/hooks";
import { Name } from "../../layout/image";
import { setSlot } from "../../layout/object";
import { Value } from "../../layout/types";
import { hasKind, isObject, Kind } from "../../layout/value";
import { clipTime, Field, timeOfFields } from "./calendar";
import { DateFields, timeOf } from "./fields";
import { dayText, isoText, timeText, utcText, wholeText } from "./formats";
import { parseDate } from "./parse";

function timeOfParts(values: Value[]): number {
  const fields = [NaN, 0, 1, 0, 0, 0, 0];
  const count = Math.min(values.length, Field.Weekday);
  for (let field = 0; field < count; field++) fields[field] = +values[field];
  const year = Math.trunc(fields[Field.Year]);
  if (year >= 0 && year <= 99) fields[Field.Year] = 1900 + year;
  return clipTime(timeOfFields(fields));
}

function timeOfArguments(values: Value[]): number {
  if (values.length === 0) return currentTime();
  if (values.length > 1) return timeOfParts(values);
  if (hasKind(values[0], Kind.Date)) return timeOf(values[0]);
  const primitive = toPrimitive(values[0], Name.Default);
  return typeof primitive === "string" ? parseDate(primitive) : clipTime(+primitive);
}

function show(date: Value, format: (time: number) => string): string {
  const time = timeOf(date);
  return isFiniteNumber(time) ? format(time) : "Invalid Date";
}

function refuseLocale(): void {
  refuse("Dates cannot be written for a locale. Use toISOString");
}

/** @callable */
export class DateBuiltin {
  static readonly parts = [DateFields];

  constructor(...values: Value[]) {
    if (!new.target) return wholeText(currentTime()) as Value;
    const time = timeOfArguments(values);
    const date = newExotic(prototypeFor(new.target, DateBuiltin.prototype), Kind.Date, 1);
    setSlot(date, 0, time);
    return date;
  }

  static now(): number {
    return currentTime();
  }

  static parse(text: Value): number {
    return parseDate(toText(text));
  }

  static UTC(...values: Value[]): number {
    return timeOfParts(values);
  }

  getTime(): number {
    return timeOf(this);
  }

  getTimezoneOffset(): number {
    return isFiniteNumber(timeOf(this)) ? 0 : NaN;
  }

  setTime(value: Value): number {
    timeOf(this);
    const time = clipTime(+value);
    setSlot(this, 0, time);
    return time;
  }

  toDateString(): string {
    return show(this, dayText);
  }

  toISOString(): string {
    if (!isFiniteNumber(timeOf(this))) throw new RangeError("Invalid time value");
    return isoText(timeOf(this));
  }

  toJSON(_key: Value): Value {
    const object = toObject(this);
    const time = toPrimitive(object, Name.number);
    return typeof time === "number" && !isFiniteNumber(time) ? null : object.toISOString();
  }

  toLocaleDateString(): void {
    refuseLocale();
  }

  toLocaleString(): void {
    refuseLocale();
  }

  toLocaleTimeString(): void {
    refuseLocale();
  }

  toString(): string {
    return show(this, wholeText);
  }

  toTimeString(): string {
    return show(this, timeText);
  }

  toUTCString(): string {
    return show(this, utcText);
  }

  valueOf(): number {
    return timeOf(this);
  }

  [Symbol.toPrimitive](hint: Value): Value {
    if (!isObject(this)) throwIncompatible(this, "Date.prototype [ @@toPrimitive ]");
    if (hint === "number") return convertOrdinarily(this, hint);
    if (hint === "string" || hint === "default") return convertOrdinarily(this, "string");
    throw new TypeError(`Invalid hint: ${describe(hint)}`);
  }
}

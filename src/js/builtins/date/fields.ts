// The methods that read and write a date's fields. The DS knows no time zone: local time is UTC.

import { isFiniteNumber } from "../../kernel/number-tests";
import { setSlot, slot } from "../../layout/object";
import { Value } from "../../layout/types";
import { hasKind, Kind } from "../../layout/value";
import { clipTime, Field, fieldsOf, timeOfFields } from "./calendar";

/** A date's one slot holds its time, or NaN. */
export function timeOf(date: Value): number {
  if (!hasKind(date, Kind.Date)) throw new TypeError("this is not a Date object.");
  return slot(date, 0);
}

function read(date: Value, field: Field): number {
  const time = timeOf(date);
  return isFiniteNumber(time) ? fieldsOf(time)[field] : NaN;
}

function write(date: Value, first: Field, values: Value[]): number {
  const old = timeOf(date);
  const fields = fieldsOf(old || 0);
  const end = first <= Field.Day ? Field.Hours : Field.Weekday;
  const count = Math.max(1, Math.min(values.length, end - first));
  for (let index = 0; index < count; index++) fields[first + index] = +values[index];
  if (!isFiniteNumber(old) && first !== Field.Year) return NaN;
  const time = clipTime(timeOfFields(fields));
  setSlot(date, 0, time);
  return time;
}

export class DateFields {
  getFullYear(): number {
    return read(this, Field.Year);
  }

  getUTCFullYear(): number {
    return read(this, Field.Year);
  }

  getMonth(): number {
    return read(this, Field.Month);
  }

  getUTCMonth(): number {
    return read(this, Field.Month);
  }

  getDate(): number {
    return read(this, Field.Day);
  }

  getUTCDate(): number {
    return read(this, Field.Day);
  }

  getDay(): number {
    return read(this, Field.Weekday);
  }

  getUTCDay(): number {
    return read(this, Field.Weekday);
  }

  getHours(): number {
    return read(this, Field.Hours);
  }

  getUTCHours(): number {
    return read(this, Field.Hours);
  }

  getMinutes(): number {
    return read(this, Field.Minutes);
  }

  getUTCMinutes(): number {
    return read(this, Field.Minutes);
  }

  getSeconds(): number {
    return read(this, Field.Seconds);
  }

  getUTCSeconds(): number {
    return read(this, Field.Seconds);
  }

  getMilliseconds(): number {
    return read(this, Field.Milliseconds);
  }

  getUTCMilliseconds(): number {
    return read(this, Field.Milliseconds);
  }

  setFullYear(...values: Value[]): number {
    return write(this, Field.Year, values);
  }

  setUTCFullYear(...values: Value[]): number {
    return write(this, Field.Year, values);
  }

  setMonth(...values: Value[]): number {
    return write(this, Field.Month, values);
  }

  setUTCMonth(...values: Value[]): number {
    return write(this, Field.Month, values);
  }

  setDate(...values: Value[]): number {
    return write(this, Field.Day, values);
  }

  setUTCDate(...values: Value[]): number {
    return write(this, Field.Day, values);
  }

  setHours(...values: Value[]): number {
    return write(this, Field.Hours, values);
  }

  setUTCHours(...values: Value[]): number {
    return write(this, Field.Hours, values);
  }

  setMinutes(...values: Value[]): number {
    return write(this, Field.Minutes, values);
  }

  setUTCMinutes(...values: Value[]): number {
    return write(this, Field.Minutes, values);
  }

  setSeconds(...values: Value[]): number {
    return write(this, Field.Seconds, values);
  }

  setUTCSeconds(...values: Value[]): number {
    return write(this, Field.Seconds, values);
  }

  setMilliseconds(...values: Value[]): number {
    return write(this, Field.Milliseconds, values);
  }

  setUTCMilliseconds(...values: Value[]): number {
    return write(this, Field.Milliseconds, values);
  }
}

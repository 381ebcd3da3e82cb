// Between times, in milliseconds since 1970, and the fields of a date.

import { daysBefore } from "../../kernel/clock";
import { isFiniteNumber } from "../../kernel/number-tests";

export enum Field {
  Year = 0,
  /** January is 0. */
  Month = 1,
  Day = 2,
  Hours = 3,
  Minutes = 4,
  Seconds = 5,
  Milliseconds = 6,
  /** Sunday is 0. */
  Weekday = 7,
}

const DAY = 86400000;
const MAX_TIME = 8.64e15;
const MAX_YEAR = 1000000;

export function clipTime(time: number): number {
  return Math.abs(time) <= MAX_TIME ? Math.trunc(time) + 0 : NaN;
}

/** `time` is valid. */
export function fieldsOf(time: number): number[] {
  const days = Math.floor(time / DAY);
  const rest = time - days * DAY;
  let year = 1971 + Math.floor((days * 400) / 146097);
  while (daysBefore(year, 0) > days) year--;
  let month = 11;
  while (daysBefore(year, month) > days) month--;
  return [
    year,
    month,
    days - daysBefore(year, month) + 1,
    Math.floor(rest / 3600000),
    Math.floor(rest / 60000) % 60,
    Math.floor(rest / 1000) % 60,
    rest % 1000,
    ((days % 7) + 11) % 7,
  ];
}

/** A field that is out of its range carries into the next. The result is not clipped. */
export function timeOfFields(fields: number[]): number {
  for (let field = Field.Year; field < Field.Weekday; field++) {
    if (!isFiniteNumber(fields[field])) return NaN;
    fields[field] = Math.trunc(fields[field]);
  }
  const years = Math.floor(fields[Field.Month] / 12);
  const year = fields[Field.Year] + years;
  if (Math.abs(year) > MAX_YEAR) return NaN;
  const days = daysBefore(year, fields[Field.Month] - 12 * years) + fields[Field.Day] - 1;
  const minutes = fields[Field.Hours] * 3600000 + fields[Field.Minutes] * 60000;
  return days * DAY + (minutes + fields[Field.Seconds] * 1000 + fields[Field.Milliseconds]);
}

// Dates as text. Each takes a valid time.

import { sliceText } from "../../kernel/text";
import { textLength } from "../../layout/text";
import { zeros } from "../number/formats";
import { Field, fieldsOf } from "./calendar";

const WEEKDAYS = "SunMonTueWedThuFriSat";
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

function padded(number: number, width: number): string {
  const digits = `${Math.abs(number)}`;
  return `${number < 0 ? "-" : ""}${zeros(width - textLength(digits))}${digits}`;
}

function nameIn(names: string, index: number): string {
  return sliceText(names, 3 * index, 3 * index + 3);
}

function clockText(fields: number[]): string {
  const minutes = `${padded(fields[Field.Hours], 2)}:${padded(fields[Field.Minutes], 2)}`;
  return `${minutes}:${padded(fields[Field.Seconds], 2)}`;
}

export function isoText(time: number): string {
  const fields = fieldsOf(time);
  const year = fields[Field.Year];
  const yearText = year > 9999 ? `+${padded(year, 6)}` : padded(year, year < 0 ? 6 : 4);
  const day = `${yearText}-${padded(fields[Field.Month] + 1, 2)}-${padded(fields[Field.Day], 2)}`;
  return `${day}T${clockText(fields)}.${padded(fields[Field.Milliseconds], 3)}Z`;
}

function yearText(fields: number[]): string {
  return padded(fields[Field.Year], 4);
}

export function dayText(time: number): string {
  const fields = fieldsOf(time);
  const day = `${nameIn(MONTHS, fields[Field.Month])} ${padded(fields[Field.Day], 2)}`;
  return `${nameIn(WEEKDAYS, fields[Field.Weekday])} ${day} ${yearText(fields)}`;
}

export function timeText(time: number): string {
  return `${clockText(fieldsOf(time))} GMT+0000 (Coordinated Universal Time)`;
}

export function wholeText(time: number): string {
  return `${dayText(time)} ${timeText(time)}`;
}

export function utcText(time: number): string {
  const fields = fieldsOf(time);
  const day = `${padded(fields[Field.Day], 2)} ${nameIn(MONTHS, fields[Field.Month])}`;
  const weekday = nameIn(WEEKDAYS, fields[Field.Weekday]);
  return `${weekday}, ${day} ${yearText(fields)} ${clockText(fields)} GMT`;
}

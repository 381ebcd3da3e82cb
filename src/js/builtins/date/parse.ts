// Reads ISO 8601 dates, with a T or a space before the time. Node guesses at other text by rules
// that no standard gives, so that is refused.

import { refuse } from "../../kernel/exceptions";
import { peek, skipDigits } from "../../kernel/numerals";
import { sliceText } from "../../kernel/text";
import { textLength } from "../../layout/text";
import { clipTime, timeOfFields } from "./calendar";

let text = "";
let at = 0;

function takes(mark: string): boolean {
  if (peek(text, at) !== peek(mark, 0)) return false;
  at++;
  return true;
}

function refuseText(): void {
  refuse(`Only dates such as 2024-12-01T05:00:00Z can be read, and not "${text}"`);
}

function readDigits(count: number): number {
  if (skipDigits(text, at, 10) < at + count) refuseText();
  at += count;
  return +sliceText(text, at - count, at);
}

function readField(least: number, most: number): number {
  const field = readDigits(2);
  if (field < least || field > most) refuseText();
  return field;
}

function readSign(): number {
  if (takes("+")) return 1;
  return takes("-") ? -1 : 0;
}

function readMilliseconds(): number {
  const end = skipDigits(text, at, 10);
  const digits = Math.max(1, Math.min(end - at, 3));
  const milliseconds = readDigits(digits) * (digits === 1 ? 100 : digits === 2 ? 10 : 1);
  at = end;
  return milliseconds;
}

/** In minutes ahead of UTC. */
function readZone(): number {
  const sign = takes("Z") ? 0 : readSign();
  if (sign === 0) return 0;
  const hours = readField(0, 23);
  takes(":");
  return sign * (60 * hours + readField(0, 59));
}

function hasDigit(source: string): boolean {
  for (let index = 0; index < textLength(source); index++) {
    if (skipDigits(source, index, 10) > index) return true;
  }
  return false;
}

export function parseDate(source: string): number {
  if (!hasDigit(source)) return NaN;
  text = source;
  at = 0;
  const sign = readSign();
  const year = sign === 0 ? readDigits(4) : sign * readDigits(6);
  const month = takes("-") ? readField(1, 12) : 1;
  const day = takes("-") ? readField(1, 31) : 1;
  if (sign < 0 && year === 0) refuseText();
  // With a space, Node takes a year below 100 for one of the last two centuries'.
  const hasTime = takes("T") || (year >= 100 && takes(" "));
  const hours = hasTime ? readField(0, 23) : 0;
  if (hasTime && !takes(":")) refuseText();
  const minutes = hasTime ? readField(0, 59) : 0;
  const hasSeconds = hasTime && takes(":");
  const seconds = hasSeconds ? readField(0, 59) : 0;
  const milliseconds = hasSeconds && takes(".") ? readMilliseconds() : 0;
  const zone = hasTime ? readZone() : 0;
  if (at < textLength(text)) refuseText();
  const fields = [year, month - 1, day, hours, minutes - zone, seconds, milliseconds];
  return clipTime(timeOfFields(fields));
}

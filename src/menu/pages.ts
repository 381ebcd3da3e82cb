// The puzzles sorted onto pages, a calendar for each year and a list for each other group, and the
// cursor that moves over them.

import { archive } from "./archive";
import { isOnSample } from "./sd/inputs";

export const EMPTY = -1;
export const ROWS = 5;
const CALENDAR_COLUMNS = 5;
const LIST_COLUMNS = 2;
const DAYS = ROWS * CALENDAR_COLUMNS;
/** The calendar has been shorter since this year. */
const FIRST_SHORT_YEAR = 2025;
const SHORT_YEAR_DAYS = 12;
const DIGIT_ZERO = 0x30;

@final
export class Page {
  /** A puzzle's index, or `EMPTY`, for each slot in reading order. */
  readonly slots: StaticArray<i32>;
  readonly columns: i32;
  count: i32 = 0;
  /** The slots that are drawn, whether or not they hold a puzzle. */
  shown: i32 = 0;

  constructor(
    readonly name: string,
    readonly isCalendar: bool,
  ) {
    const columns = isCalendar ? CALENDAR_COLUMNS : LIST_COLUMNS;
    this.columns = columns;
    this.slots = new StaticArray<i32>(ROWS * columns).fill(EMPTY);
  }
}

export const pages: Page[] = [];
let pageNumber = 0;
let slot = 0;

export function currentPage(): Page {
  return pages[pageNumber];
}

export function currentPageNumber(): i32 {
  return pageNumber;
}

/** The page that many on from the current one, going round. */
export function pageAfter(step: i32): Page {
  return pages[(pageNumber + step + pages.length) % pages.length];
}

/** The index of the puzzle under the cursor. */
export function selected(): i32 {
  return currentPage().slots[slot];
}

/** The part of an id after its group. */
export function nameOf(id: string): string {
  return id.substring(id.indexOf("/") + 1);
}

/** The day of an id such as "2024/01", or 0 if it has no place on a calendar. */
export function dayOf(id: string): i32 {
  if (id.length !== "YYYY/DD".length || id.indexOf("/") !== 4 || numberIn(id, 0, 4) < 0) return 0;
  const day = numberIn(id, 5, 7);
  return day >= 1 && day <= DAYS ? day : 0;
}

function numberIn(text: string, from: i32, to: i32): i32 {
  let value = 0;
  for (let index = from; index < to; index++) {
    const digit = text.charCodeAt(index) - DIGIT_ZERO;
    if (<u32>digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Lays the pages out, and opens the one with most of the user's inputs, or else most puzzles. */
export function openPages(): void {
  for (let index = 0; index < archive().count; index++) place(index);
  let best = 0;
  for (let number = 0; number < pages.length; number++) {
    const slots = pages[number].slots;
    let score = 0;
    for (let at = 0; at < slots.length; at++) {
      if (slots[at] !== EMPTY) score += isOnSample(archive().puzzle(slots[at])) ? 1 : DAYS + 1;
    }
    if (score <= best) continue;
    best = score;
    pageNumber = number;
  }
  moveToFirst();
}

function place(index: i32): void {
  const id = archive().puzzle(index).id;
  const slash = id.indexOf("/");
  const group = slash < 0 ? "Puzzles" : id.substring(0, slash);
  const day = dayOf(id);
  for (let number = 0; ; number++) {
    if (number === pages.length) pages.push(new Page(group, day > 0));
    const page = pages[number];
    const at = day > 0 ? day - 1 : page.count;
    if (page.name !== group || page.isCalendar !== day > 0) continue;
    if (at >= page.slots.length || page.slots[at] !== EMPTY) continue;
    page.slots[at] = index;
    page.count++;
    if (day === 0) page.shown = page.count;
    else page.shown = max(page.shown, daysOfYear(numberIn(id, 0, 4), day));
    return;
  }
}

function daysOfYear(year: i32, day: i32): i32 {
  return year >= FIRST_SHORT_YEAR && day <= SHORT_YEAR_DAYS ? SHORT_YEAR_DAYS : DAYS;
}

export function select(index: i32): void {
  for (let number = 0; number < pages.length; number++) {
    const at = pages[number].slots.indexOf(index);
    if (at < 0) continue;
    pageNumber = number;
    slot = at;
  }
}

/** To the next puzzle or the one before, over the ends of the page. `step` is 1 or -1. */
export function moveAlong(step: i32): void {
  do {
    slot += step;
    if (slot < 0 || slot === currentPage().slots.length) {
      pageNumber = (pageNumber + step + pages.length) % pages.length;
      slot = step > 0 ? 0 : currentPage().slots.length - 1;
    }
  } while (selected() === EMPTY);
}

/** To the nearest puzzle in the next row below, or above, that has any. */
export function moveVertically(step: i32): void {
  const columns = currentPage().columns;
  const column = slot % columns;
  for (let row = slot / columns + step; row >= 0 && row < ROWS; row += step) {
    if (moveWithin(row * columns, columns, row * columns + column)) return;
  }
}

export function turnPage(step: i32): void {
  pageNumber = (pageNumber + step + pages.length) % pages.length;
  moveToFirst();
}

function moveToFirst(): void {
  moveWithin(0, currentPage().slots.length, 0);
}

/** Moves to the puzzle nearest `wanted` among `count` slots. Returns whether they hold one. */
function moveWithin(first: i32, count: i32, wanted: i32): bool {
  let nearest = i32.MAX_VALUE;
  for (let at = first; at < first + count; at++) {
    if (currentPage().slots[at] === EMPTY || abs(at - wanted) >= nearest) continue;
    nearest = abs(at - wanted);
    slot = at;
  }
  return nearest !== i32.MAX_VALUE;
}

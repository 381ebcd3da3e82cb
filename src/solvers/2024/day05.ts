// Page orders. The rules go in a table, so a pair of pages costs one look-up. A misordered update
// is sorted by counting, for each page, the pages that still have to go before it. That needs no
// rule for every pair: only enough of them to settle which page is in the middle.

import { Char, inputError, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Print Queue";

const LAST_PAGE = 999;

class Update {
  constructor(
    readonly pages: StaticArray<i32>,
    readonly line: i32,
  ) {}
}

class Manual {
  /** For each page, a flag for each page that must come after it. No update has a later page. */
  readonly rules: StaticArray<StaticArray<bool>>;
  /** What part 1 leaves for part 2. */
  readonly misordered: List<Update> = new List<Update>();

  constructor(
    pageCount: i32,
    readonly updates: List<Update>,
  ) {
    const rules = new StaticArray<StaticArray<bool>>(pageCount);
    for (let page = 0; page < pageCount; page++) rules[page] = new StaticArray<bool>(pageCount);
    this.rules = rules;
  }
}

export function parse(input: Uint8Array): Manual {
  const scanner = new Scanner(input);
  const pairs = new List<i32>();
  do {
    pairs.push(scanner.unsigned(0, LAST_PAGE));
    scanner.expect(Char.Pipe);
    pairs.push(scanner.unsigned(0, LAST_PAGE));
    if (pairs.last === pairs[pairs.length - 2]) scanner.fail("a page cannot go before itself");
    scanner.endLine();
  } while (!scanner.atLineEnd);
  scanner.expectBlankLine();

  const updates = readUpdates(scanner, pairs.length / 2 + 2);
  let lastPage = largest(pairs.toArray());
  for (let index = 0; index < updates.length; index++) {
    lastPage = max(lastPage, largest(updates[index].pages));
  }
  const manual = new Manual(lastPage + 1, updates);
  for (let index = 0; index < pairs.length; index += 2) {
    manual.rules[pairs[index]][pairs[index + 1]] = true;
  }
  return manual;
}

export function part1(manual: Manual): i32 {
  let sum = 0;
  for (let index = 0; index < manual.updates.length; index++) {
    const update = manual.updates[index];
    if (isOrdered(manual, update.pages)) sum += update.pages[update.pages.length >> 1];
    else manual.misordered.push(update);
  }
  return sum;
}

export function part2(manual: Manual): i32 {
  let sum = 0;
  for (let index = 0; index < manual.misordered.length; index++) {
    const update = manual.misordered[index];
    const pages = sortPages(manual, update);
    if (!isMiddleSettled(manual, pages)) {
      inputError(update.line, "the rules do not settle which page goes in the middle");
    }
    sum += pages[pages.length >> 1];
  }
  return sum;
}

function readUpdates(scanner: Scanner, firstLine: i32): List<Update> {
  const updates = new List<Update>();
  const pages = new List<i32>();
  const lastLineOf = new StaticArray<i32>(LAST_PAGE + 1);
  for (let line = firstLine; !scanner.atEnd; line++) {
    pages.clear();
    do {
      const page = scanner.unsigned(0, LAST_PAGE);
      if (lastLineOf[page] === line) scanner.fail(`page ${page} is in the update twice`);
      lastLineOf[page] = line;
      pages.push(page);
    } while (scanner.accept(Char.Comma));
    scanner.endLine();
    if (pages.length % 2 === 0) inputError(line, "an even number of pages has no middle page");
    updates.push(new Update(pages.toArray(), line));
  }
  return updates;
}

function largest(pages: StaticArray<i32>): i32 {
  let page = 0;
  for (let index = 0; index < pages.length; index++) page = max(page, pages[index]);
  return page;
}

function isOrdered(manual: Manual, pages: StaticArray<i32>): bool {
  for (let later = 1; later < pages.length; later++) {
    const goesBefore = manual.rules[pages[later]];
    for (let earlier = 0; earlier < later; earlier++) {
      if (unchecked(goesBefore[pages[earlier]])) return false;
    }
  }
  return true;
}

/** Kahn's topological sort, in place. */
function sortPages(manual: Manual, update: Update): StaticArray<i32> {
  const pages = update.pages;
  const count = pages.length;
  const waitsFor = new StaticArray<i32>(count);
  for (let index = 0; index < count; index++) {
    const goesBefore = manual.rules[pages[index]];
    for (let other = 0; other < count; other++) {
      if (unchecked(goesBefore[pages[other]])) unchecked(waitsFor[other]++);
    }
  }
  for (let place = 0; place < count; place++) {
    const ready = waitsFor.indexOf(0, place);
    if (ready < 0) inputError(update.line, "the rules for these pages go round in a circle");
    const page = pages[ready];
    pages[ready] = pages[place];
    waitsFor[ready] = waitsFor[place];
    pages[place] = page;
    const goesBefore = manual.rules[page];
    for (let other = place + 1; other < count; other++) {
      unchecked((waitsFor[other] -= <i32>goesBefore[pages[other]]));
    }
  }
  return pages;
}

/** Whether a chain of rules ties each of the sorted pages to the middle one. */
function isMiddleSettled(manual: Manual, pages: StaticArray<i32>): bool {
  const middle = pages.length >> 1;
  for (let index = 0; index < pages.length; index++) {
    const inwards = index < middle ? 1 : -1;
    let tied = index === middle;
    for (let other = middle; other !== index && !tied; other -= inwards) {
      tied = manual.rules[pages[min(index, other)]][pages[max(index, other)]];
    }
    if (!tied) return false;
  }
  return true;
}

// The input of the phone puzzle: places, the links between them, and calls.

import { inputError, quote, toInteger, words } from "tinsel-ds/puzzle";

/** `from` and `to` are places, by their numbers. */
export class Link {
  from: i32 = 0;
  to: i32 = 0;
  capacity: i32 = 0;

  otherEnd(place: i32): i32 {
    return place === this.from ? this.to : this.from;
  }
}

export class Call {
  from: i32 = 0;
  to: i32 = 0;
}

export class PhoneBook {
  /** In alphabetical order, so that comparing places' numbers compares their names. */
  places: string[] = [];
  /** At most one between two places. */
  readonly links: Link[] = [];
  /** For each place, the numbers of its links, in the order of their other ends. */
  readonly linksAt: i32[][] = [];
  readonly calls: Call[] = [];
}

export function readPhoneBook(lines: string[]): PhoneBook {
  const blank = lines.includes("") ? lines.indexOf("") : lines.length;
  if (blank === 0) inputError(1, "expected a link, found a blank line");

  const numbers = new Map<string, i32>();
  for (let index = 0; index < blank; index++) {
    const fields = fieldsOf(lines, index, 3, "a link: two places and a capacity");
    numbers.set(fields[0], 0);
    numbers.set(fields[1], 0);
  }
  const book = new PhoneBook();
  book.places = numbers.keys().sort();
  for (let place = 0; place < book.places.length; place++) {
    numbers.set(book.places[place], place);
    book.linksAt.push([]);
  }

  const links: Link[] = [];
  for (let index = 0; index < blank; index++) {
    const fields = words(lines[index]);
    const a = numbers.get(fields[0]);
    const b = numbers.get(fields[1]);
    const capacity = <i32>toInteger(fields[2], index + 1, 0, i32.MAX_VALUE);
    if (a !== b) links.push({ from: min(a, b), to: max(a, b), capacity });
  }
  links.sort((a, b) => (a.from !== b.from ? a.from - b.from : a.to - b.to));
  for (let index = 0; index < links.length; index++) addLink(book, links[index]);

  if (blank === lines.length) inputError(blank, "expected a blank line and calls after the links");
  for (let index = blank + 1; index < lines.length; index++) {
    const fields = fieldsOf(lines, index, 2, "a call: two places");
    const from = placeNamed(fields[0], numbers, index + 1);
    book.calls.push({ from, to: placeNamed(fields[1], numbers, index + 1) });
  }
  return book;
}

/** Links arrive sorted, so a second one between the same places follows the first. */
function addLink(book: PhoneBook, link: Link): void {
  const last = book.links.length > 0 ? book.links.at(-1) : null;
  if (last !== null && last.from === link.from && last.to === link.to) {
    last.capacity += min(link.capacity, i32.MAX_VALUE - last.capacity);
    return;
  }
  book.linksAt[link.from].push(book.links.length);
  book.linksAt[link.to].push(book.links.length);
  book.links.push(link);
}

function fieldsOf(lines: string[], index: i32, count: i32, what: string): string[] {
  const fields = words(lines[index]);
  if (fields.length !== count) {
    inputError(index + 1, `expected ${what}, found ${quote(lines[index])}`);
  }
  return fields;
}

function placeNamed(name: string, numbers: Map<string, i32>, line: i32): i32 {
  if (!numbers.has(name)) inputError(line, `unknown place ${quote(name)}: no link leads there`);
  return numbers.get(name);
}

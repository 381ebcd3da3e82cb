// Triangles and the largest clique in a network. Each computer lists only its neighbours that come
// later in the alphabet, so every set is met once, in order. The clique search colours its
// candidates, no two neighbours alike, and turns back when too few colours are left to beat the
// best. Of several largest cliques, the answer is the first in the alphabet.

import { BitSet, Char, isLower, List, progress, Scanner } from "tinsel-ds/puzzle";

export const title = "LAN Party";

/** A computer's number is its two letters, in base 26. */
const LETTERS = 26;
const COMPUTERS = LETTERS * LETTERS;
/** "ta", the first name that starts with t. */
const FIRST_CHIEF = 19 * LETTERS;

@final
class Lan {
  /** For each computer, its neighbours with higher numbers, in rising order. */
  readonly later: StaticArray<List<i32>> = new StaticArray<List<i32>>(COMPUTERS);
  private readonly links: BitSet = new BitSet(COMPUTERS * COMPUTERS);

  constructor() {
    for (let computer = 0; computer < COMPUTERS; computer++) this.later[computer] = new List<i32>();
  }

  link(low: i32, high: i32): void {
    if (this.links.add(low * COMPUTERS + high)) this.later[low].push(high);
  }

  linked(low: i32, high: i32): bool {
    return this.links.has(low * COMPUTERS + high);
  }
}

export function parse(input: Uint8Array): Lan {
  const scanner = new Scanner(input);
  const lan = new Lan();
  while (!scanner.atEnd) {
    const a = readComputer(scanner);
    scanner.expect(Char.Minus);
    const b = readComputer(scanner);
    if (a === b) scanner.fail(`"${nameOf(a)}" is linked to itself`);
    scanner.endLine();
    lan.link(min(a, b), max(a, b));
  }
  for (let computer = 0; computer < COMPUTERS; computer++) lan.later[computer].sort();
  return lan;
}

export function part1(lan: Lan): i32 {
  let triangles = 0;
  for (let first = 0; first < FIRST_CHIEF + LETTERS; first++) {
    const later = lan.later[first];
    for (let high = 1; high < later.length; high++) {
      const third = later[high];
      if (third < FIRST_CHIEF) continue;
      const settled = isChief(first) || isChief(third);
      for (let low = 0; low < high; low++) {
        const second = later[low];
        if ((settled || isChief(second)) && lan.linked(second, third)) triangles++;
      }
    }
  }
  return triangles;
}

export function part2(lan: Lan): string {
  const clique = new List<i32>();
  let best = new List<i32>();
  for (let computer = 0; computer < COMPUTERS; computer++) {
    clique.push(computer);
    best = extend(lan, clique, lan.later[computer], best);
    clique.pop();
    progress(computer, COMPUTERS);
  }
  let password = nameOf(best[0]);
  for (let index = 1; index < best.length; index++) password += `,${nameOf(best[index])}`;
  return password;
}

/** The largest of `best` and the cliques made by adding `candidates` to `clique`. */
function extend(lan: Lan, clique: List<i32>, candidates: List<i32>, best: List<i32>): List<i32> {
  if (clique.length + candidates.length <= best.length) return best;
  if (candidates.isEmpty) return clique.clone();
  const colours = coloursFrom(lan, candidates);
  for (let index = 0; index < candidates.length; index++) {
    if (clique.length + colours[index] <= best.length) break;
    const computer = candidates[index];
    const rest = new List<i32>(candidates.length);
    for (let other = index + 1; other < candidates.length; other++) {
      if (lan.linked(computer, candidates[other])) rest.push(candidates[other]);
    }
    clique.push(computer);
    best = extend(lan, clique, rest, best);
    clique.pop();
  }
  return best;
}

/** For each index, how many colours a greedy colouring of the candidates from there on takes. */
function coloursFrom(lan: Lan, candidates: List<i32>): StaticArray<i32> {
  const count = candidates.length;
  const colours = new StaticArray<i32>(count);
  const totals = new StaticArray<i32>(count);
  // The last candidate that found each colour on a neighbour, plus 1.
  const barred = new StaticArray<i32>(count);
  for (let index = count - 1, total = 0; index >= 0; index--) {
    for (let other = index + 1; other < count; other++) {
      if (lan.linked(candidates[index], candidates[other])) barred[colours[other]] = index + 1;
    }
    while (barred[colours[index]] === index + 1) colours[index]++;
    total = max(total, colours[index] + 1);
    totals[index] = total;
  }
  return totals;
}

function isChief(computer: i32): bool {
  return computer >= FIRST_CHIEF && computer < FIRST_CHIEF + LETTERS;
}

function readComputer(scanner: Scanner): i32 {
  return readLetter(scanner) * LETTERS + readLetter(scanner);
}

function readLetter(scanner: Scanner): i32 {
  if (!isLower(scanner.peek())) scanner.expected("a name of two small letters");
  return scanner.next() - Char.LowerA;
}

function nameOf(computer: i32): string {
  return String.fromCharCode(Char.LowerA + computer / LETTERS, Char.LowerA + (computer % LETTERS));
}

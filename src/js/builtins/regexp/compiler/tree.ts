// A pattern with its syntax and flags worked in: what both parsers give to the generator. The build
// loads this folder too, so it imports nothing but layout/regexp.ts.

/** A set of characters: the points, upwards, at which it starts and stops having them. */
export type Bounds = number[];

/** A count that no string reaches. */
export const UNLIMITED = 0x3fffffff;

export enum Form {
  Character = 0,
  Sequence = 1,
  Choice = 2,
  Capture = 3,
  Repeat = 4,
  Look = 5,
  Edge = 6,
  Boundary = 7,
  Reference = 8,
}

export interface Repeat {
  form: Form.Repeat;
  body: Term;
  least: number;
  most: number;
  isGreedy: boolean;
  /** For a run of single characters: giving one back cannot help. */
  isFinal?: boolean;
}

export interface Look {
  form: Form.Look;
  body: Term;
  isBehind: boolean;
  isNegative: boolean;
}

export type Term =
  | { form: Form.Character; bounds: Bounds }
  | { form: Form.Sequence | Form.Choice; terms: Term[] }
  | { form: Form.Capture; capture: number; body: Term }
  | Repeat
  | Look
  | { form: Form.Edge; isEnd: boolean; isMultiline: boolean }
  | { form: Form.Boundary; bounds: Bounds; isNegative: boolean }
  | { form: Form.Reference; capture: number; ignoresCase: boolean };

export interface Pattern {
  body: Term;
  /** One for each capture but the whole match. It is empty if the group has none. */
  groupNames: string[];
}

export const LINE_BREAKS: Bounds = [0x0a, 0x0b, 0x0d, 0x0e, 0x2028, 0x202a];

export function unite(a: Bounds, b: Bounds): Bounds {
  const united: Bounds = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const isFromA = j === b.length || (i < a.length && a[i] <= b[j]);
    const start = isFromA ? a[i++] : b[j++];
    const end = isFromA ? a[i++] : b[j++];
    const last = united.length - 1;
    if (last < 0 || start > united[last]) united.push(start, end);
    else if (end > united[last]) united[last] = end;
  }
  return united;
}

export function overlap(a: Bounds, b: Bounds): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i + 1] <= b[j]) i += 2;
    else if (b[j + 1] <= a[i]) j += 2;
    else return true;
  }
  return false;
}

export function sequenceOf(terms: Term[]): Term {
  return terms.length === 1 ? terms[0] : { form: Form.Sequence, terms };
}

/** A choice of single characters is one set, which needs no backtracking. */
export function choiceOf(terms: Term[]): Term {
  if (terms.length === 1) return terms[0];
  let bounds: Bounds = [];
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (term.form !== Form.Character) return { form: Form.Choice, terms };
    bounds = unite(bounds, term.bounds);
  }
  return { form: Form.Character, bounds };
}

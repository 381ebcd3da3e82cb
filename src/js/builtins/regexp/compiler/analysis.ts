// What the generator needs to know of a term.

import { Bounds, Form, overlap, Term, UNLIMITED, unite } from "./tree";

export function canBeEmpty(term: Term): boolean {
  switch (term.form) {
    case Form.Character:
      return false;
    case Form.Sequence:
    case Form.Choice: {
      const isChoice = term.form === Form.Choice;
      for (let i = 0; i < term.terms.length; i++) {
        if (canBeEmpty(term.terms[i]) === isChoice) return isChoice;
      }
      return !isChoice;
    }
    case Form.Capture:
      return canBeEmpty(term.body);
    case Form.Repeat:
      return term.least === 0 || canBeEmpty(term.body);
    default:
      return true;
  }
}

/** At least the characters that the term can take first. */
export function openersOf(term: Term): Bounds {
  switch (term.form) {
    case Form.Character:
      return term.bounds;
    case Form.Sequence:
    case Form.Choice: {
      let openers: Bounds = [];
      for (let i = 0; i < term.terms.length; i++) {
        openers = unite(openers, openersOf(term.terms[i]));
        if (term.form === Form.Sequence && !canBeEmpty(term.terms[i])) break;
      }
      return openers;
    }
    case Form.Capture:
    case Form.Repeat:
      return openersOf(term.body);
    case Form.Reference:
      return [0, UNLIMITED];
    default:
      return [];
  }
}

/** For each choice, whether its first character rules out all those after it. */
export function exclusiveChoices(terms: Term[]): boolean[] {
  const areExclusive: boolean[] = [];
  for (let i = 0; i < terms.length; i++) areExclusive.push(false);
  let later: Bounds = [];
  for (let i = terms.length - 1; i >= 0 && !canBeEmpty(terms[i]); i--) {
    const openers = openersOf(terms[i]);
    areExclusive[i] = !overlap(openers, later);
    later = unite(later, openers);
  }
  return areExclusive;
}

/** Adds the numbers of the captures in the term, which follow one another. */
export function listCaptures(term: Term, captures: number[]): number[] {
  if (term.form === Form.Capture) captures.push(term.capture);
  if (term.form === Form.Sequence || term.form === Form.Choice) {
    for (let i = 0; i < term.terms.length; i++) listCaptures(term.terms[i], captures);
  } else if (term.form === Form.Capture || term.form === Form.Repeat || term.form === Form.Look) {
    listCaptures(term.body, captures);
  }
  return captures;
}

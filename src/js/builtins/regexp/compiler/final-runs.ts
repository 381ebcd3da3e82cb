// Finds the runs that need never give a character back, such as the digits of `\d+,`.

import { Bounds, Form, LINE_BREAKS, overlap, Term, unite } from "./tree";

/**
 * The characters before which the rest of a pattern could match, having failed further on.
 * Undefined if they are not known.
 */
type Followers = Bounds | undefined;

function either(a: Followers, b: Followers): Followers {
  return a && b && unite(a, b);
}

/** Takes the followers of the term, and gives those of what comes before it. */
export function markFinalRuns(term: Term, after: Followers): Followers {
  switch (term.form) {
    case Form.Character:
      return term.bounds;
    case Form.Sequence:
      for (let i = term.terms.length - 1; i >= 0; i--) after = markFinalRuns(term.terms[i], after);
      return after;
    case Form.Choice: {
      let before: Followers = [];
      for (let i = 0; i < term.terms.length; i++) {
        before = either(before, markFinalRuns(term.terms[i], after));
      }
      return before;
    }
    case Form.Capture:
      return markFinalRuns(term.body, after);
    case Form.Repeat: {
      const before = markFinalRuns(term.body, undefined);
      term.isFinal = before !== undefined && after !== undefined && !overlap(before, after);
      return term.least > 0 ? before : either(before, after);
    }
    case Form.Edge:
      if (!term.isEnd) return undefined;
      return term.isMultiline ? LINE_BREAKS : [];
    default:
      return undefined;
  }
}

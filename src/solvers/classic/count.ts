// How often a word occurs in a text, overlaps included. This is the simplest form of a solver:
// one function from the input to the answer.
//
// The search is Knuth, Morris and Pratt's. It never steps back in the text: after a mismatch it
// keeps as much of the word as is still known to match.

import { inputError, quote, words } from "tinsel-ds/puzzle";

export const title = "Word Count";

export function part1(input: string): i32 {
  const word = input.split("\n", 1)[0];
  if (words(word)[0] !== word) {
    inputError(1, `expected one word to look for, found ${quote(word)}`);
  }

  const fallback = fallbacks(word);
  let count = 0;
  let matched = 0;
  for (let index = word.length; index < input.length; index++) {
    matched = extend(word, fallback, matched, input.charCodeAt(index));
    if (matched === word.length) count++;
  }
  return count;
}

/** For each length of match: the longest shorter one that ends in the same place. */
function fallbacks(word: string): i32[] {
  const fallback = [0, 0];
  for (let index = 1; index < word.length; index++) {
    fallback.push(extend(word, fallback, fallback[index], word.charCodeAt(index)));
  }
  return fallback;
}

/** How much of the word matches after one more character. */
function extend(word: string, fallback: i32[], matched: i32, character: i32): i32 {
  while (word.charCodeAt(matched) !== character) {
    if (matched === 0) return 0;
    matched = fallback[matched];
  }
  return matched + 1;
}

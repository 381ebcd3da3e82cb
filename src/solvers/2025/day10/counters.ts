// Gomory's cutting planes. The simplex method finds the fewest presses if fractions of a press
// are allowed. While that answer has a fraction, a constraint is added that every answer in whole
// numbers meets and this one does not. Cutting at the first fractional row of a lexicographic
// tableau is known to end, and it takes a handful of pivots whatever the size of the targets.

import { mod } from "tinsel-ds/puzzle";
import { IMPOSSIBLE, Machine } from "./machine";
import { Tableau, TOTAL } from "./tableau";

export function fewestAdditions(machine: Machine): i32 {
  const tableau = new Tableau(machine.buttons.length, machine.line);
  for (let counter = 0; counter < machine.targets.length; counter++) {
    requireTarget(tableau, machine, counter);
    if (!tableau.enforceZero()) return IMPOSSIBLE;
  }
  while (requirePositive(tableau) || requireWhole(tableau)) {
    if (!tableau.enforceNotNegative()) return IMPOSSIBLE;
  }
  return tableau.at(TOTAL, 0) / tableau.denominator;
}

/** Sets the constraint to a counter's distance from its target. */
function requireTarget(tableau: Tableau, machine: Machine, counter: i32): void {
  let wired: u32 = 0;
  for (let button = 0; button < machine.buttons.length; button++) {
    wired |= ((machine.buttons[button] >> counter) & 1) << button;
  }
  for (let column = 0; column < tableau.width; column++) {
    let sum: i64 = column === 0 ? -(<i64>machine.targets[counter]) * tableau.denominator : 0;
    for (let rest = wired; rest !== 0; rest &= rest - 1) {
      sum += tableau.at(TOTAL + 32 - <i32>clz<u32>(rest & -rest), column);
    }
    tableau.constraint[column] = tableau.narrow(sum);
  }
}

/** Sets the constraint to the row that is furthest below zero. False if none is. */
function requirePositive(tableau: Tableau): bool {
  let lowest = TOTAL;
  for (let row = TOTAL + 1; row < tableau.height; row++) {
    if (tableau.at(row, 0) < tableau.at(lowest, 0)) lowest = row;
  }
  if (tableau.at(lowest, 0) >= 0) return false;
  for (let column = 0; column < tableau.width; column++) {
    tableau.constraint[column] = tableau.at(lowest, column);
  }
  return true;
}

/**
 * Sets the constraint to a cut at the first row with a fraction. False if none has one.
 * For the row to be whole, its terms' fractions must add up to what its value lacks, or more.
 */
function requireWhole(tableau: Tableau): bool {
  const denominator = tableau.denominator;
  if (denominator === 1) return false;
  for (let row = 0; row < tableau.height; row++) {
    const fraction = tableau.at(row, 0) % denominator;
    if (fraction === 0) continue;
    tableau.constraint[0] = fraction - denominator;
    for (let column = 1; column < tableau.width; column++) {
      tableau.constraint[column] = mod<i32>(tableau.at(row, column), denominator);
    }
    return true;
  }
  return false;
}

// The names that a place in a random program can use.
//
// A variable's sort says what is assigned to it, and so what the compiler can infer: "integer" is
// for operators that keep to 32 bits, and "any" for whatever an annotation may lie about.

export const SCALARS = ["integer", "number", "string", "any"];

export class Scope {
  /** `shared` has the program's dice, and counts its names and statements. */
  constructor(shared, outer, traits = {}) {
    this.shared = shared;
    this.dice = shared.dice;
    this.variables = [...(outer?.variables ?? [])];
    this.traits = { labels: [], ...outer?.traits, ...traits };
  }

  /** The traits are `labels`, the loops around, and `isGenerator` and `result`, the function's. */
  inner(traits) {
    return new Scope(this.shared, this, traits);
  }

  newName(prefix) {
    return `${prefix}${this.shared.names++}`;
  }

  declare(variable) {
    this.variables.push(variable);
    return variable;
  }

  /** The later a variable was declared, the likelier it is. Undefined if there is none. */
  find(sorts, { isAssigned = false } = {}) {
    const fit = this.variables.filter(
      (variable) => sorts.includes(variable.sort) && !(isAssigned && variable.isFixed),
    );
    if (fit.length === 0) return undefined;
    return fit[Math.max(this.dice.below(fit.length), this.dice.below(fit.length))];
  }

  /** The weight of a choice that needs such a variable. */
  weight(weight, sorts, options) {
    return this.find(sorts, options) ? weight : 0;
  }
}

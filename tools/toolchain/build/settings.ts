// The values that a user gives for a solver's constants, in the form that the DS reads them:
// see src/runtime/settings.ts.

import { TinselError } from "../../base/failure.js";

/** Values by the names of constants. */
export type Settings = Record<string, string | number | bigint | boolean>;

const NAME = /^[A-Za-z_][\w-]*$/;
const MAX_CHARACTERS = 4096;

/** A line of NAME=VALUE for each. */
export function encodeSettings(settings: Settings = {}): string {
  const lines = Object.entries(settings).map(([name, value]) => {
    const refuse = (problem: string): TinselError =>
      new TinselError("input", `Cannot set ${JSON.stringify(name)}: ${problem}.`);
    if (!NAME.test(name)) throw refuse('a name is a letter, then letters, digits, "_" and "-"');
    if (!["string", "number", "bigint", "boolean"].includes(typeof value)) {
      throw refuse("its value must be a number, a string, true or false");
    }
    if (typeof value === "number" && !Number.isSafeInteger(value)) {
      throw refuse(`${value} is not a whole number below 2^53. Give it as a string`);
    }
    if (/[\r\n]/.test(String(value))) throw refuse("its value has a line break");
    return `${name}=${value}\n`;
  });
  const text = lines.join("");
  if (text.length <= MAX_CHARACTERS) return text;
  throw new TinselError("input", `A solver's settings can be ${MAX_CHARACTERS} characters in all.`);
}

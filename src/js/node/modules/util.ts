// "node:util"

import { Value } from "../../layout/types";
import { isObject } from "../../layout/value";
import { areDeeplyEqual } from "../deep-equality";
import { format as formatList } from "../format";
import { contextFor } from "../inspect/context";
import { CUSTOM_INSPECTION, inspect as inspectIn } from "../inspect/index";
import { setTimeout } from "../tasks";

export { TextDecoderBuiltin as TextDecoder, TextEncoderBuiltin as TextEncoder } from "../encoding";

/** @callable */
class Inspect {
  static readonly custom = Symbol.for(CUSTOM_INSPECTION);

  constructor(value: Value, options: Value, depth: Value, colors: Value) {
    const given = isObject(options) ? options : { showHidden: options, depth, colors };
    return inspectIn(contextFor(given), value, 0) as Value;
  }
}

export { Inspect as inspect };

export function format(...values: Value[]): string {
  return formatList(values);
}

export function isDeepStrictEqual(a: Value, b: Value): boolean {
  return areDeeplyEqual(a, b, true);
}

export function promisify(original: Value): (...values: Value[]) => Promise<Value> {
  return function (this: Value, ...values) {
    return new Promise((resolve, reject) => {
      if (original === setTimeout) setTimeout(resolve, ...values);
      else
        original.call(this, ...values, (error: Value, value: Value) =>
          error ? reject(error) : resolve(value),
        );
    });
  };
}

export function stripVTControlCharacters(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: it is the character that they start with.
  return text.replace(/\x1b\[[0-9;?]*[A-Za-z]/g, "");
}

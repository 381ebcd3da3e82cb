// The global `console`.

import { toText } from "../kernel/conversion";
import { print } from "./run";

function format(values: unknown[]): string {
  let text = "";
  for (let i = 0; i < values.length; i++) text += (i > 0 ? " " : "") + toText(values[i]);
  return text;
}

/** @builtin */
export const console = {
  log(...values: unknown[]): void {
    print(1, `${format(values)}\n`);
  },
  error(...values: unknown[]): void {
    print(2, `${format(values)}\n`);
  },
};

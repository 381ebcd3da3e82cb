// Makes one string of the arguments of `console.log`, as `util.format` does.

import { fillTemplate, showObject } from "tinsel:project";
import { refuse } from "../kernel/exceptions";
import { Value } from "../layout/types";
import { isObject } from "../layout/value";
import { primitiveText } from "./inspect/primitives";

/** It may change `values`. */
export function format(values: Value[]): string {
  if (values.length > 1 && typeof values[0] === "string") fillTemplate?.(values);
  let text = "";
  for (let i = 0; i < values.length; i++) {
    if (i > 0) text += " ";
    text += isObject(values[i]) ? show(values[i], "O") : primitiveText(values[i]);
  }
  return text;
}

export function show(value: Value, letter: string): string {
  if (showObject === undefined)
    refuse("Printing an object is not supported by way of this console");
  return showObject?.(value, letter) as string;
}

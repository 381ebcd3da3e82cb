import { parseJson } from "../../kernel/json/parser";
import { argumentText } from "../../kernel/strings/arguments";
import { Text, Value } from "../../layout/types";
import { revive } from "./revive";
import { stringify } from "./stringify";

/** @builtin */
export const JSONBuiltin = {
  [Symbol.toStringTag]: "JSON",

  parse(text: Value, reviver: Value): Value {
    const value = parseJson(argumentText(text));
    return typeof reviver === "function" ? revive({ "": value }, "", reviver) : value;
  },

  stringify(value: Value, replacer: Value, space: Value): Text | undefined {
    return stringify(value, replacer, space);
  },
};

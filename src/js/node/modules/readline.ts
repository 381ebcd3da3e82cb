// "node:readline"

import { Value } from "../../layout/types";
import { createInterface } from "../lines";

export { createInterface, Interface } from "../lines";

/** @builtin */
export const promises = { createInterface };

export function cursorTo(stream: Value, x: number, y?: Value): boolean {
  return stream.write(typeof y === "number" ? `\x1b[${y + 1};${x + 1}H` : `\x1b[${x + 1}G`);
}

export function clearLine(stream: Value, direction: number): boolean {
  return stream.write(`\x1b[${direction < 0 ? 1 : direction > 0 ? 0 : 2}K`);
}

export function clearScreenDown(stream: Value): boolean {
  return stream.write("\x1b[0J");
}

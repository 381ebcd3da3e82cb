// "node:timers/promises"

import { Value } from "../../layout/types";
import { setTimeout as callLater, setImmediate as callSoon } from "../tasks";

export function setTimeout(delay?: number, value?: Value): Promise<Value> {
  return new Promise((resolve) => callLater(resolve, delay, value));
}

export function setImmediate(value?: Value): Promise<Value> {
  return new Promise((resolve) => callSoon(resolve, value));
}

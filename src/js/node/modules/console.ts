// "node:console"

import { console } from "../console";

export { console as default, error, group, log, table, timeLog } from "../console";
export const assert = console.assert;
export const clear = console.clear;
export const count = console.count;
export const debug = console.debug;
export const dir = console.dir;
export const groupEnd = console.groupEnd;
export const info = console.info;
export const time = console.time;
export const timeEnd = console.timeEnd;
export const warn = console.warn;

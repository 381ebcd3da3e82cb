// "node:fs/promises"

import { promises } from "./fs";

export { constants, promises as default } from "./fs";
export const access = promises.access;
export const appendFile = promises.appendFile;
export const mkdir = promises.mkdir;
export const readdir = promises.readdir;
export const readFile = promises.readFile;
export const stat = promises.stat;
export const writeFile = promises.writeFile;

// The paths of a project: its kinds of file, and how a program on the DS sees them.

import { dirname, sep } from "node:path";

export const CODE_FILE = /\.[cm]?[jt]sx?$/;
export const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

const NOT_DATA =
  /^(\.|node_modules$|(package(-lock)?|[jt]sconfig|deno|tinsel)\.json$)|\.(md|map|lock|nds|elf|modules|png|gif)$/i;

export function isDataName(name: string): boolean {
  return !CODE_FILE.test(name) && !NOT_DATA.test(name);
}

export function isInPackage(path: string): boolean {
  return path.split(/[\\/]/).includes("node_modules");
}

/** With "/" between folders and at its start, even on Windows. */
export function devicePath(path: string): string {
  return path.replaceAll(sep, "/").replace(/^(?!\/)/, "/");
}

/** The folder, then each one that it lies in. */
export function foldersAbove(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

// Paths and file URLs, worked on with the kernel alone so that they link no built-in.

import { pop, push } from "../kernel/arrays";
import { sliceText } from "../kernel/text";
import { codeAt } from "../layout/text";

const HEX = "0123456789ABCDEF";
const ESCAPED_IN_URL = '"#%<>?\\`{}';

export function lastIndexOf(text: string, character: string): number {
  let at = text.length - 1;
  while (at >= 0 && text[at] !== character) at--;
  return at;
}

export function startsWith(text: string, start: string): boolean {
  return start.length <= text.length && sliceText(text, 0, start.length) === start;
}

export function after(text: string, start: number): string {
  return sliceText(text, start, text.length);
}

/** `path` is absolute and normal. */
export function folderOf(path: string): string {
  return sliceText(path, 0, lastIndexOf(path, "/") || 1);
}

export function nameOf(path: string): string {
  return after(path, lastIndexOf(path, "/") + 1);
}

/** The names along a path, with "." and ".." worked out. */
export function stepsOf(path: string): string[] {
  const steps: string[] = [];
  let start = 0;
  for (let at = 0; at <= path.length; at++) {
    if (at < path.length && path[at] !== "/") continue;
    const step = sliceText(path, start, at);
    start = at + 1;
    if (step === "" || step === ".") continue;
    if (step === ".." && steps.length > 0 && steps[steps.length - 1] !== "..") pop(steps);
    else if (step !== ".." || path[0] !== "/") push(steps, step);
  }
  return steps;
}

export function joinSteps(steps: string[], start: number): string {
  let path = "";
  for (let i = start; i < steps.length; i++) path += i > start ? `/${steps[i]}` : steps[i];
  return path;
}

/** `folder` is absolute. */
export function resolvePath(folder: string, path: string): string {
  return `/${joinSteps(stepsOf(path[0] === "/" ? path : `${folder}/${path}`), 0)}`;
}

export function urlOfPath(path: string): string {
  let url = "file://";
  for (let i = 0; i < path.length; i++) {
    let code = codeAt(path, i);
    if (code > 32 && code < 127 && lastIndexOf(ESCAPED_IN_URL, path[i]) < 0) {
      url += path[i];
      continue;
    }
    if (code >> 10 === 0x36) code = 0x10000 + ((code & 0x3ff) << 10) + (codeAt(path, ++i) & 0x3ff);
    const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    for (let left = more; left >= 0; left--) {
      const bits = code >> (6 * left);
      const lead = more === 0 ? bits : bits | ((0xff80 >> more) & 0xff);
      const byte = left === more ? lead : 0x80 | (bits & 0x3f);
      url += `%${HEX[byte >> 4]}${HEX[byte & 15]}`;
    }
  }
  return url;
}

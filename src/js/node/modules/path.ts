// "node:path", as on POSIX.

import { WORKING_FOLDER } from "tinsel:project";
import { sliceText } from "../../kernel/text";
import { requireText } from "../errors";
import { after, joinSteps, lastIndexOf, nameOf, resolvePath, stepsOf } from "../locations";

export const sep = "/";
export const delimiter = ":";

/** @builtin */
export const posix = {
  basename,
  delimiter,
  dirname,
  extname,
  format,
  isAbsolute,
  join,
  normalize,
  parse,
  relative,
  resolve,
  sep,
};

interface Parts {
  root: string;
  dir: string;
  base: string;
  ext: string;
  name: string;
}

function withoutFinalSlashes(path: string): string {
  let end = requireText(path, "path").length;
  while (end > 0 && path[end - 1] === "/") end--;
  return sliceText(path, 0, end);
}

export function isAbsolute(path: string): boolean {
  return requireText(path, "path")[0] === "/";
}

export function normalize(path: string): string {
  const root = isAbsolute(path) ? "/" : "";
  const normal = root + joinSteps(stepsOf(path), 0) || ".";
  return path[path.length - 1] === "/" && normal !== "/" ? `${normal}/` : normal;
}

export function join(...paths: string[]): string {
  let whole = "";
  for (let i = 0; i < paths.length; i++) {
    if (requireText(paths[i], "path") !== "") whole += whole === "" ? paths[i] : `/${paths[i]}`;
  }
  return normalize(whole);
}

export function resolve(...paths: string[]): string {
  let whole = WORKING_FOLDER;
  for (let i = 0; i < paths.length; i++)
    whole = resolvePath(whole, requireText(paths[i], `paths[${i}]`));
  return whole;
}

export function relative(from: string, to: string): string {
  const start = stepsOf(resolve(from));
  const end = stepsOf(resolve(to));
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  for (let i = shared; i < start.length; i++) start[i] = "..";
  const up = joinSteps(start, shared);
  const down = joinSteps(end, shared);
  return up !== "" && down !== "" ? `${up}/${down}` : up + down;
}

export function dirname(path: string): string {
  const end = lastIndexOf(withoutFinalSlashes(path), "/");
  if (end === 1 && path[0] === "/") return "//";
  return end > 0 ? sliceText(path, 0, end) : path[0] === "/" ? "/" : ".";
}

export function basename(path: string, suffix = ""): string {
  const name = nameOf(withoutFinalSlashes(path));
  if (suffix === path) return "";
  const end = name.length - suffix.length;
  return end > 0 && after(name, end) === suffix ? sliceText(name, 0, end) : name;
}

export function extname(path: string): string {
  const name = basename(path);
  const dot = lastIndexOf(name, ".");
  return dot > 0 && name !== ".." ? after(name, dot) : "";
}

export function parse(path: string): Parts {
  const root = isAbsolute(path) ? "/" : "";
  const end = lastIndexOf(withoutFinalSlashes(path), "/");
  const base = basename(path);
  const ext = extname(path);
  const name = sliceText(base, 0, base.length - ext.length);
  return { root, dir: end > 0 ? sliceText(path, 0, end) : root, base, ext, name };
}

export function format({ root, dir, base, ext, name }: Partial<Parts>): string {
  const file = base || `${name || ""}${ext && ext[0] !== "." ? "." : ""}${ext || ""}`;
  const folder = dir || root;
  return !folder ? file : folder === root ? folder + file : `${folder}/${file}`;
}

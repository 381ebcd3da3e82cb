// "node:fs"

import { refuse } from "../../kernel/exceptions";
import { utf8Length } from "../../kernel/utf8";
import { Value } from "../../layout/types";
import { contentsAs, pathOf, textOfData } from "../contents";
import { exists, isFolder, listFolder, makeFolder, readText, writeText } from "../disk";
import { missingFile } from "../errors";
import { print, Stream } from "../run";
import { ReadStream } from "../streams";
import { afterReading, later } from "../tasks";
import { resolve } from "./path";

let isInputDrained = false;

/** @builtin */
export const constants = { F_OK: 0, R_OK: 4, W_OK: 2 };

export function readFileSync(file: Value, options?: Value): Value {
  const text = file === 0 && isInputDrained ? "" : readText(pathOf(file));
  isInputDrained ||= file === 0;
  return contentsAs(text, options);
}

export function writeFileSync(file: Value, data: Value, options?: Value): void {
  if (file === Stream.Output || file === "/dev/stdout") print(Stream.Output, textOfData(data));
  else if (file === Stream.Errors || file === "/dev/stderr") print(Stream.Errors, textOfData(data));
  else writeText(pathOf(file), textOfData(data), options?.flag?.[0] === "a");
}

export function appendFileSync(file: Value, data: Value): void {
  writeFileSync(file, data, { flag: "a" });
}

export function writeSync(descriptor: number, data: Value, offset?: number): number {
  if (offset) refuse("writeSync is supported only for a whole string or buffer");
  writeFileSync(descriptor, data);
  return utf8Length(textOfData(data));
}

export function existsSync(file: Value): boolean {
  return file !== undefined && file !== null && exists(pathOf(file));
}

export function accessSync(file: Value): void {
  if (!exists(pathOf(file))) throw missingFile(pathOf(file), "access");
}

export function realpathSync(file: Value): string {
  return resolve(pathOf(file));
}

export function mkdirSync(file: Value, options?: Value): void {
  makeFolder(pathOf(file), !!options?.recursive);
}

export function readdirSync(file: Value, options?: Value): string[] {
  if (options?.withFileTypes || options?.recursive)
    refuse("readdirSync is supported with no option");
  return listFolder(pathOf(file));
}

export function statSync(file: Value, options?: Value): object | undefined {
  const path = pathOf(file);
  if (!exists(path)) {
    if (options?.throwIfNoEntry === false) return undefined;
    throw missingFile(path, "stat");
  }
  return {
    isFile: (): boolean => !isFolder(path),
    isDirectory: (): boolean => isFolder(path),
    get size(): number {
      return utf8Length(readText(path));
    },
  };
}

export function createReadStream(file: Value, options?: Value): ReadStream {
  if (options?.start || options?.end !== undefined || options?.highWaterMark) {
    refuse("createReadStream is supported with no option but the encoding");
  }
  return new ReadStream(pathOf(options?.fd ?? file), options);
}

function callBack(callback: Value, action: () => Value): void {
  afterReading(() => {
    let result: Value;
    try {
      result = action();
    } catch (error) {
      callback(error);
      return;
    }
    callback(null, result);
  });
}

export function readFile(file: Value, options: Value, callback: Value = options): void {
  callBack(callback, () => readFileSync(file, options === callback ? undefined : options));
}

export function writeFile(
  file: Value,
  data: Value,
  options: Value,
  callback: Value = options,
): void {
  callBack(callback, () => writeFileSync(file, data, options));
}

/** @builtin */
export const promises = {
  access: (file: Value) => later(() => accessSync(file)),
  appendFile: (file: Value, data: Value) => later(() => appendFileSync(file, data)),
  constants,
  mkdir: (file: Value, options?: Value) => later(() => mkdirSync(file, options)),
  readdir: (file: Value, options?: Value) => later(() => readdirSync(file, options)),
  readFile: (file: Value, options?: Value) => later(() => readFileSync(file, options)),
  stat: (file: Value) => later(() => statSync(file)),
  writeFile: (file: Value, data: Value, options?: Value) =>
    later(() => writeFileSync(file, data, options)),
};

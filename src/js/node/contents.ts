// A file's path and its contents, in the forms that Node's functions take and give.

import { bufferOfText } from "tinsel:project";
import { refuse } from "../kernel/exceptions";
import { decodeUtf8, utf8Length } from "../kernel/utf8";
import { Value } from "../layout/types";
import { hasKind, isObject, Kind } from "../layout/value";
import { STANDARD_INPUT } from "./disk";
import { isUtf8 } from "./encoding";
import { requireText } from "./errors";

/** A string, a URL or the descriptor 0. */
export function pathOf(file: Value): string {
  if (file === 0) return STANDARD_INPUT;
  if (typeof file === "number") refuse("File descriptors are not supported, but for 0, 1 and 2");
  return requireText(isObject(file) ? file.filePath : file, "path");
}

/** `options` is an encoding, or has one, or asks for bytes. */
export function contentsAs(text: string, options: Value): Value {
  const encoding = isObject(options) ? options.encoding : options;
  const isAscii = encoding === "ascii" || encoding === "latin1" || encoding === "binary";
  if (isUtf8(encoding) || (isAscii && utf8Length(text) === text.length)) return text;
  if (bufferOfText !== undefined) {
    return encoding ? bufferOfText(text).toString(encoding) : bufferOfText(text);
  }
  if (encoding) refuse(`The encoding ${encoding} is not supported here`);
  // The build has seen that the program does nothing else with it, and so has linked no Buffer.
  return { toString: (wanted: Value): string => contentsAs(text, wanted ?? "utf8") };
}

export function textOfData(data: Value): string {
  return hasKind(data, Kind.Uint8Array) ? decodeUtf8(data) : requireText(data, "data");
}

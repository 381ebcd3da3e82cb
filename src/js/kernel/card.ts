// Text files on the SD card, for Node's `fs`.

import { SdError, sdError, sdErrorMessage } from "../../files/sd/error";
import {
  appendSdFile,
  listSdDirectory,
  makeSdDirectory,
  readSdFile,
  sdEntry,
  sdExists,
  writeSdFile,
} from "../../files/sd/index";
import { Text, Value } from "../layout/types";
import { UNDEFINED } from "../layout/value";
import { fromString, toAssemblyString } from "./text-border";

export function cardHas(path: Text): bool {
  return sdExists(toAssemblyString(path));
}

export function cardHasFolder(path: Text): bool {
  const entry = sdEntry(toAssemblyString(path));
  return entry !== null && entry.isDirectory;
}

export function makeCardFolder(path: Text): bool {
  return makeSdDirectory(toAssemblyString(path));
}

/** The names in a folder, each followed by a slash, or undefined. */
export function listCardFolder(path: Text): Value {
  const entries = listSdDirectory(toAssemblyString(path));
  if (entries === null) return UNDEFINED;
  let names = "";
  for (let index = 0; index < entries.length; index++) names += `${entries[index].name}/`;
  return fromString(names);
}

/** A string, or undefined. */
export function readCardText(path: Text): Value {
  const bytes = readSdFile(toAssemblyString(path));
  if (bytes === null) return UNDEFINED;
  return fromString(String.UTF8.decode(bytes.buffer));
}

export function writeCardText(path: Text, text: Text, isAppended: bool): bool {
  const source = toAssemblyString(text);
  const bytes = new Uint8Array(String.UTF8.byteLength(source));
  String.UTF8.encodeUnsafe(changetype<usize>(source), source.length, bytes.dataStart);
  const name = toAssemblyString(path);
  return isAppended ? appendSdFile(name, bytes) : writeSdFile(name, bytes);
}

/** Why the last call failed, or "" if it was only that there is no such file. */
export function cardFailure(): Text {
  return fromString(sdError() === SdError.NotFound ? "" : sdErrorMessage());
}

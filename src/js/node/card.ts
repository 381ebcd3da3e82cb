// The SD card, which a program sees as the folder /sd.

import {
  cardFailure,
  cardHas,
  cardHasFolder,
  listCardFolder,
  makeCardFolder,
  readCardText,
  writeCardText,
} from "../kernel/card";
import { missingFile, withCode } from "./errors";
import { after } from "./locations";

const FOLDER = "/sd";

export const card = {
  has: (path: string): boolean => cardHas(after(path, FOLDER.length)),

  hasFolder: (path: string): boolean => cardHasFolder(after(path, FOLDER.length)),

  makeFolder(path: string, isRecursive: boolean): void {
    if (!isRecursive && card.has(path)) {
      throw withCode(new Error(`EEXIST: file already exists, mkdir '${path}'`), "EEXIST");
    }
    const isParentMissing = !isRecursive && !card.hasFolder(`${path}/..`);
    if (isParentMissing || !makeCardFolder(after(path, FOLDER.length)))
      throw failure(path, "mkdir");
  },

  list(path: string): string[] {
    const names = listCardFolder(after(path, FOLDER.length));
    if (typeof names !== "string") throw failure(path, "scandir");
    return names.split("/").slice(0, -1).sort();
  },

  read(path: string): string {
    const text = readCardText(after(path, FOLDER.length));
    if (typeof text !== "string") throw failure(path);
    return text;
  },

  write(path: string, text: string, isAppended: boolean): void {
    if (!writeCardText(after(path, FOLDER.length), text, isAppended)) throw failure(path);
  },
};

function failure(path: string, call = "open"): Error {
  const reason = cardFailure();
  if (reason === "") return missingFile(path, call);
  return withCode(new Error(`EIO: ${reason} Cannot ${call} '${path}'`), "EIO");
}

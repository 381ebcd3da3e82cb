// The SD card, which a program sees as the folder /sd.

import { cardFailure, cardHas, readCardText, writeCardText } from "../kernel/card";
import { missingFile, withCode } from "./errors";
import { after } from "./locations";

const FOLDER = "/sd";

export const card = {
  has: (path: string): boolean => cardHas(after(path, FOLDER.length)),

  read(path: string): string {
    const text = readCardText(after(path, FOLDER.length));
    if (typeof text !== "string") throw failure(path);
    return text;
  },

  write(path: string, text: string, isAppended: boolean): void {
    if (!writeCardText(after(path, FOLDER.length), text, isAppended)) throw failure(path);
  },
};

function failure(path: string): Error {
  const reason = cardFailure();
  if (reason === "") return missingFile(path, "open");
  return withCode(new Error(`EIO: ${reason} Cannot open '${path}'`), "EIO");
}

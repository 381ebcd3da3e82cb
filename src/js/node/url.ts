// `URL`, for files: a program on the DS has nothing else to point at.

import { refuse } from "../kernel/exceptions";
import { findText } from "../kernel/strings/search";
import { Value } from "../layout/types";
import { withCode } from "./errors";
import { after, folderOf, resolvePath, startsWith, urlOfPath } from "./locations";

const SCHEME = "file://";

function decoded(text: string): string {
  return findText(text, "%", 0) < 0 ? text : decodeURIComponent(text);
}

export class URLBuiltin {
  readonly #path: string;

  constructor(address: Value, base: Value = undefined) {
    const text = `${address}`;
    const isWhole = startsWith(text, `${SCHEME}/`);
    if (!isWhole && base === undefined && findText(text, ":", 0) < 0) {
      throw withCode(new TypeError("Invalid URL"), "ERR_INVALID_URL");
    }
    const rest = isWhole ? after(text, SCHEME.length) : text;
    const isForeign = !isWhole && findText(text, ":", 0) >= 0;
    if (isForeign || findText(rest, "?", 0) >= 0 || findText(rest, "#", 0) >= 0) {
      refuse(`Only URLs of files are supported, and not ${text}`);
    }
    const from = isWhole ? "/" : new URLBuiltin(base).#path;
    const path = rest === "" ? from : resolvePath(folderOf(from), decoded(rest));
    const end = after(rest, rest.length - (rest === "" ? 0 : 1));
    const isFolder = end === "/" || (end === "." && path[path.length - 1] !== ".");
    this.#path = isFolder && path !== "/" ? `${path}/` : path;
  }

  /** Not Node's: `fs` reads it. */
  get filePath(): string {
    return this.#path;
  }

  get href(): string {
    return urlOfPath(this.#path);
  }

  get pathname(): string {
    return after(this.href, SCHEME.length);
  }

  get protocol(): string {
    return "file:";
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }
}

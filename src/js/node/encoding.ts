// `TextEncoder` and `TextDecoder`, for UTF-8.

import { refuse } from "../kernel/exceptions";
import { decodeUtf8, encodeUtf8, utf8Length } from "../kernel/utf8";
import { Value } from "../layout/types";
import { hasKind, Kind } from "../layout/value";
import { after } from "./locations";

export function isUtf8(encoding: Value): boolean {
  return encoding === "utf8" || encoding === "utf-8" || encoding === "UTF-8" || encoding === "UTF8";
}

export function bytesOfText(text: string): Uint8Array {
  return encodeUtf8(text, new Uint8Array(utf8Length(text)));
}

export class TextEncoderBuiltin {
  get encoding(): string {
    return "utf-8";
  }

  encode(text: Value = ""): Uint8Array {
    return bytesOfText(`${text}`);
  }
}

export class TextDecoderBuiltin {
  constructor(encoding: Value = "utf-8", options: Value = undefined) {
    if (!isUtf8(encoding) || options?.fatal || options?.ignoreBOM) {
      refuse("TextDecoder is supported only for UTF-8, and with no options");
    }
  }

  get encoding(): string {
    return "utf-8";
  }

  decode(source?: Value, options?: Value): string {
    if (source === undefined) return "";
    const text = decodeUtf8(
      hasKind(source, Kind.ArrayBuffer)
        ? new Uint8Array(source)
        : new Uint8Array(source.buffer, source.byteOffset, source.byteLength),
    );
    if (options?.stream && text[text.length - 1] === "\ufffd") {
      refuse("Decoding a character that is split between two chunks is not supported");
    }
    return text[0] === "\ufeff" ? after(text, 1) : text;
  }
}

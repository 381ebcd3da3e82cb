// The banner: the icon and title that a console's or a flashcart's menu shows.

import { TinselError } from "../../base/failure.js";
import { crc16 } from "./crc.js";
import { BANNER, BANNER_LANGUAGES, BANNER_TITLE_BYTES } from "./format.js";
import { convertIcon } from "./icon.js";

const VERSION = 1;
const MAX_TITLE_LINES = 3;
/** In UTF-16 code units, leaving room for the closing zero. */
const MAX_TITLE_LENGTH = BANNER_TITLE_BYTES / 2 - 1;

export function packBanner(title: string, iconPng: Uint8Array): Uint8Array {
  const text = checkedTitle(title);
  const icon = convertIcon(iconPng);
  const banner = Buffer.alloc(BANNER.end);
  banner.writeUInt16LE(VERSION, BANNER.version);
  banner.set(icon.tiles, BANNER.tiles);
  banner.set(icon.palette, BANNER.palette);
  for (const language of BANNER_LANGUAGES.keys()) {
    banner.write(text, BANNER.titles + language * BANNER_TITLE_BYTES, "utf16le");
  }
  banner.writeUInt16LE(crc16(banner.subarray(BANNER.tiles)), BANNER.crc);
  return banner;
}

function checkedTitle(title: string): string {
  const lines = title.trim().split(/\r?\n/);
  const text = lines.join("\n");
  const refuse = (reason: string) => new TinselError("input", `The ROM's title ${reason}.`);
  if (text === "") throw refuse("is empty");
  if (lines.length > MAX_TITLE_LINES) {
    throw refuse(`has ${lines.length} lines; a banner holds ${MAX_TITLE_LINES}`);
  }
  if (text.length > MAX_TITLE_LENGTH) {
    throw refuse(`has ${text.length} characters; a banner holds ${MAX_TITLE_LENGTH}`);
  }
  if (/\p{Cc}/u.test(lines.join(""))) throw refuse("contains a control character");
  return text;
}

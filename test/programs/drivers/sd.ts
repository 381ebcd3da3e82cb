import {
  appendSdFile,
  listSdDirectory,
  makeSdDirectory,
  readSdFile,
  readSdPart,
  sdAvailable,
  sdError,
  sdErrorMessage,
  sdExists,
  writeSdFile,
} from "tinsel-ds/files";
import { openPath } from "tinsel-ds/files/sd/reader";
import { unmount } from "tinsel-ds/files/sd/volume";
import { writableVolume } from "tinsel-ds/files/sd/writer";
import { Decoder } from "tinsel-ds/menu/sd/decode";
import { Command, hash } from "./command";
import { describe } from "./files";

const SCRATCH = memory.data(4 << 4, 4);

/** A failure's reply is "!", the number of its SdError, and its message. */
export function runSd(c: Command): string {
  const reply = attempt(c);
  return reply !== null ? reply : `!${sdError()} ${sdErrorMessage()}`;
}

function attempt(c: Command): string | null {
  const name = c.name;
  if (name === "mount") {
    unmount();
    return said(sdAvailable());
  }
  // With room for 12 files, so that the check needs several passes.
  if (name === "check") return said(writableVolume(SCRATCH, 4) !== null);
  if (name === "decode") return decode(c.text(0), c.text(1) === "saved");
  if (name === "exists") return sdExists(c.text(0)).toString();
  if (name === "mkdir") return said(makeSdDirectory(c.text(0)));
  if (name === "write") return said(writeSdFile(c.text(0), pattern(c.at(1), c.at(2))));
  if (name === "append") return said(appendSdFile(c.text(0), pattern(c.at(1), c.at(2))));
  if (name === "list") {
    const entries = listSdDirectory(c.text(0));
    return entries ? entries.map<string>(describe).join(",") : null;
  }
  const bytes = name === "read" ? readSdFile(c.text(0)) : readSdPart(c.text(0), c.at(1), c.at(2));
  return bytes ? `${bytes.length} ${hash(bytes.dataStart, bytes.length)}` : null;
}

/** The decoded input's length and hash, or the line and the message of its refusal. */
function decode(path: string, keepsEnds: bool): string {
  const reader = openPath(path)!;
  const text = new StaticArray<u8>(reader.size + (reader.size >> 1) + 1);
  const decoder = new Decoder(reader, changetype<usize>(text), text.length, keepsEnds);
  const problem = decoder.run();
  if (problem !== null) return `line ${decoder.problemLine}: ${problem}`;
  return `${decoder.length} ${hash(changetype<usize>(text), decoder.length)}`;
}

function said(isDone: bool): string | null {
  return isDone ? "ok" : null;
}

/** test/sd/pattern.ts makes the same. */
function pattern(length: i32, seed: i32): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at++) bytes[at] = (<u32>(at + seed) * 2654435761) >> 24;
  return bytes;
}

import { Entry, filesAvailable, listDirectory, openFile } from "tinsel-ds/files";
import { write32 } from "../../../src/runtime/native";
import { Command, hash } from "./command";

const ROMCTRL: usize = 0x040001a4;
const START_BLOCK: u32 = 0xa1586000;

/** Repeats the last card command, and takes none of its words. */
function abandonTransfer(): string {
  write32(ROMCTRL, START_BLOCK);
  return "";
}

export function runFiles(c: Command): string {
  const name = c.name;
  if (name === "available") return filesAvailable().toString();
  if (name === "abandon") return abandonTransfer();
  if (name === "list") {
    const entries = listDirectory(c.text(0));
    return entries ? entries.map<string>(describe).join(",") : "null";
  }
  const file = openFile(c.text(0));
  if (!file) return "null";
  if (name === "size") return file.size.toString();
  if (name === "text") return file.text();
  if (name === "readInto") return file.readInto(c.at(1), c.at(2), c.at(3)).toString();
  const bytes = file.read(c.at(1), c.at(2));
  return `${bytes.length} ${hash(bytes.dataStart, bytes.length)}`;
}

export function describe(entry: Entry, _index: i32, _entries: Entry[]): string {
  return entry.isDirectory ? `${entry.name}/` : `${entry.name} ${entry.size}`;
}

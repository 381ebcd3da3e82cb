import { Entry, filesAvailable, listDirectory, openFile } from "tinsel-ds/files";
import { Command, hash } from "./command";

export function runFiles(c: Command): string {
  const name = c.name;
  if (name === "available") return filesAvailable().toString();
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

function describe(entry: Entry, _index: i32, _entries: Entry[]): string {
  return entry.isDirectory ? `${entry.name}/` : `${entry.name} ${entry.size}`;
}

// A terminal's log of a walk through a file system. A directory is always met after its parent,
// so one backward pass over them adds every size to all that hold it. Directories are looked up
// by parent and name, so the walk may come back to one, or list it again.

import { Char, IntMap, List, Names, noAnswer, Scanner } from "tinsel-ds/puzzle";

export const title = "No Space Left On Device";

const SMALL_DIRECTORY = 100_000;
const DISK_SPACE = 70_000_000;
const SPACE_NEEDED = 30_000_000;
const ROOT = 0;

class Directory {
  size: i32 = 0;
  listed: bool = false;

  /** `position` is where the input first names it. */
  constructor(
    readonly parent: i32,
    readonly position: i32,
  ) {}
}

class Terminal {
  readonly directories: List<Directory> = new List<Directory>();
  private readonly names: Names = new Names();
  private readonly children: IntMap<i64, i32> = new IntMap<i64, i32>();
  private current: i32 = ROOT;
  private used: i32 = 0;

  constructor(private readonly scanner: Scanner) {
    this.directories.push(new Directory(ROOT, 0));
  }

  changeDirectory(): void {
    const scanner = this.scanner;
    if (scanner.acceptText("/\n")) this.current = ROOT;
    else if (scanner.acceptText("..\n")) this.current = this.directories[this.current].parent;
    else this.current = this.subdirectory();
  }

  list(): void {
    const scanner = this.scanner;
    const directory = this.directories[this.current];
    while (!scanner.atEnd && scanner.peek() !== Char.Dollar) {
      if (scanner.acceptText("dir ")) {
        this.subdirectory();
        continue;
      }
      const size = scanner.unsigned();
      scanner.expect(Char.Space);
      if (scanner.atLineEnd) scanner.expected("a name");
      if (!directory.listed) {
        if (size > i32.MAX_VALUE - this.used) scanner.fail("the files' sizes exceed 32 bits");
        directory.size += size;
        this.used += size;
      }
      scanner.skipLine();
    }
    directory.listed = true;
  }

  /** Takes the rest of the line as the name of a directory in the current one. */
  private subdirectory(): i32 {
    const scanner = this.scanner;
    if (scanner.atLineEnd) scanner.expected("a name");
    const from = scanner.position;
    const name = this.names.internBytes(scanner.bytes, from, from + scanner.skipLine());
    const slot = this.children.claim(((<i64>this.current) << 32) | name);
    if (this.children.valueAt(slot) === ROOT) {
      if (this.directories[this.current].listed) {
        scanner.failAt(from, `"${this.names.name(name)}" is not in this directory's listing`);
      }
      this.children.setAt(slot, this.directories.length);
      this.directories.push(new Directory(this.current, from));
    }
    return this.children.valueAt(slot);
  }
}

export function parse(input: Uint8Array): List<Directory> {
  const scanner = new Scanner(input);
  const terminal = new Terminal(scanner);
  while (!scanner.atEnd) {
    scanner.expectText("$ ");
    if (scanner.acceptText("cd ")) terminal.changeDirectory();
    else if (scanner.acceptText("ls\n")) terminal.list();
    else scanner.expected('"cd" or "ls"');
  }

  const directories = terminal.directories;
  for (let index = directories.length - 1; index >= ROOT; index--) {
    const directory = directories[index];
    if (!directory.listed) scanner.failAt(directory.position, "this directory is never listed");
    if (index !== ROOT) directories[directory.parent].size += directory.size;
  }
  return directories;
}

export function part1(directories: List<Directory>): i64 {
  let total: i64 = 0;
  for (let index = 0; index < directories.length; index++) {
    const size = directories[index].size;
    if (size <= SMALL_DIRECTORY) total += size;
  }
  return total;
}

export function part2(directories: List<Directory>): i32 {
  let smallest = directories[ROOT].size;
  if (smallest > DISK_SPACE) return noAnswer(`the files exceed the disk's ${DISK_SPACE}`);
  const shortfall = SPACE_NEEDED - (DISK_SPACE - smallest);
  for (let index = 0; index < directories.length; index++) {
    const size = directories[index].size;
    if (size >= shortfall) smallest = min(smallest, size);
  }
  return smallest;
}

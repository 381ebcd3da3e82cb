/** A name in a directory, of the cartridge or of the SD card. */
@final
export class Entry {
  readonly name: string;
  readonly isDirectory: bool;
  /** In bytes; 0 for a directory. */
  readonly size: i32;

  constructor(name: string, isDirectory: bool, size: i32) {
    this.name = name;
    this.isDirectory = isDirectory;
    this.size = size;
  }
}

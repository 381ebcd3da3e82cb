import { readRom } from "./probe";

/** A file on the cartridge. None of it is in RAM until it is read, and it needs no closing. */
@final
export class File {
  /** Where it begins in the ROM. */
  private readonly start: u32;
  /** In bytes. */
  readonly size: i32;

  constructor(start: u32, size: i32) {
    this.start = start;
    this.size = size;
  }

  /** Up to `length` bytes from `offset` on: fewer at the end of the file. */
  read(offset: i32, length: i32): Uint8Array {
    const bytes = new Uint8Array(this.available(offset, length));
    this.readInto(bytes.dataStart, offset, bytes.length);
    return bytes;
  }

  /** Like `read`, to any address in main RAM, without allocating. Returns the count of bytes. */
  readInto(address: usize, offset: i32, length: i32): i32 {
    const count = this.available(offset, length);
    readRom(address, this.start + offset, count);
    return count;
  }

  /** The whole file. */
  bytes(): Uint8Array {
    return this.read(0, this.size);
  }

  /** The whole file, decoded as UTF-8. */
  text(): string {
    return String.UTF8.decode(this.bytes().buffer);
  }

  private available(offset: i32, length: i32): i32 {
    if (offset < 0 || length < 0) {
      throw new RangeError("A read's offset and length cannot be negative");
    }
    return min(length, max(this.size - offset, 0));
  }
}

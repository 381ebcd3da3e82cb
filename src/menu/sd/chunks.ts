// A file on the SD card, a few sectors at a time.

import { Reader } from "../../files/sd/reader";
import { poll } from "../controls";

const CHUNK_BYTES: u32 = 4096;
/** One at a time is in use, and the menu's heap may have no gap this large. */
const BUFFER = memory.data(CHUNK_BYTES, 16);
let buffered: Chunks | null = null;

@final
export class Chunks {
  /** Of the current chunk in the file. */
  offset: u32 = 0;
  length: u32 = 0;
  hasFailed: bool = false;
  private bufferedOffset: u32 = 0;

  constructor(private readonly reader: Reader) {}

  /** The current chunk's bytes, which are read again if another file has been read meanwhile. */
  get address(): usize {
    if (buffered !== this || this.bufferedOffset !== this.offset) {
      buffered = this;
      this.bufferedOffset = this.offset;
      if (!this.reader.read(BUFFER, this.offset, this.length)) this.hasFailed = true;
      poll();
    }
    return BUFFER;
  }

  /** Returns false at the end, and after a failure. */
  next(): bool {
    this.offset += this.length;
    this.length = min(this.reader.size - this.offset, CHUNK_BYTES);
    return this.length > 0 && this.address !== 0 && !this.hasFailed;
  }

  rewind(): void {
    this.offset = 0;
    this.length = 0;
  }
}

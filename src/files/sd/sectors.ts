// Cached reads and checked writes. Nothing is written back later, so writes reach the card in the
// order in which they are made.

import { readSectors, SECTOR_BYTES, writeSectors } from "./dldi";
import { fail, SdError } from "./error";

/** A few neighbouring sectors, held in RAM. */
@final
export class Window {
  private readonly bytes: ArrayBuffer;
  private first: u32 = 0;
  private count: u32 = 0;

  constructor(readonly capacity: u32) {
    this.bytes = new ArrayBuffer(capacity * SECTOR_BYTES);
  }

  /** The address of a sector's bytes, or 0. It reads ahead, but not as far as the sector `end`. */
  at(sector: u32, end: u32): usize {
    const start = changetype<usize>(this.bytes);
    if (sector - this.first >= this.count) {
      const count = min(this.capacity, end - sector);
      this.count = 0;
      if (!readSectors(sector, count, start)) return 0;
      this.first = sector;
      this.count = count;
    }
    return start + (sector - this.first) * SECTOR_BYTES;
  }

  forget(): void {
    this.count = 0;
  }
}

export const WINDOW_SECTORS: u32 = 4;

@final
export class Sectors {
  /** For the FAT, and for all else. */
  readonly table: Window = new Window(WINDOW_SECTORS);
  readonly data: Window = new Window(WINDOW_SECTORS);
  /** For what is only compared: the FAT's copy, and whatever has just been written. */
  readonly witness: Window = new Window(WINDOW_SECTORS);
  private readonly draftBytes: ArrayBuffer = new ArrayBuffer(SECTOR_BYTES);

  /** A sector's worth of RAM in which to prepare a write. */
  get draft(): usize {
    return changetype<usize>(this.draftBytes);
  }

  /** Reads a sector into the draft. Returns the draft, or 0. */
  edit(sector: u32): usize {
    return readSectors(sector, 1, this.draft) ? this.draft : 0;
  }

  /**
   * Writes up to `WINDOW_SECTORS` and reads them back: some drivers report success whatever
   * happens, and worn cards drop writes.
   */
  write(sector: u32, count: u32, source: usize): bool {
    this.forget();
    if (!writeSectors(sector, count, source)) return false;
    const written = this.witness.at(sector, sector + count);
    if (written === 0) return false;
    if (memory.compare(written, source, count * SECTOR_BYTES) === 0) return true;
    return fail(SdError.Locked, "The SD card is locked or worn out: it does not keep a write.");
  }

  forget(): void {
    this.table.forget();
    this.data.forget();
    this.witness.forget();
  }
}

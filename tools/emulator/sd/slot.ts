// Plays the SD card for the driver in assets/dldi/emulated-card.s, and the loader that puts that
// driver in a ROM. It uses nothing of Node's, so the page of `tinsel play` runs it too.

import { DLDI, findStub, patchDriver } from "../../toolchain/pack/dldi.js";

export const SECTOR_BYTES = 512;

/** An SD card. A transfer that throws is reported to the DS as failed. */
export interface SdCard {
  read(sector: number, count: number): Uint8Array;
  write(sector: number, bytes: Uint8Array): void;
  /** False leaves the flashcart's slot empty. */
  isInserted?: boolean;
  /** Transfers take no emulated time. */
  isInstant?: boolean;
  close?(): void;
}

interface Ram {
  read(address: number, length: number): Uint8Array;
  write(address: number, bytes: Uint8Array): void;
}

const COMMAND = { none: 0, startup: 1, isInserted: 2, read: 3, write: 4 };
const REQUEST_BYTES = 24;
/** A DLDI buffer must be in main RAM, and not where the DTCM or the loader's stub lies. */
const BUFFERS = { start: 0x02000000, end: 0x023f4000 };

/** In scan lines of 63.6 microseconds: 0.5 ms and 2 MB/s to read, 2 ms and 1 MB/s to write. */
const LINES = {
  [COMMAND.read]: { command: 8, sector: 4 },
  [COMMAND.write]: { command: 32, sector: 8 },
};

export class SdSlot {
  /** The ROM with the driver in it. */
  readonly rom: Uint8Array;
  readonly card: SdCard;
  readonly #request: number;
  #isStarted = false;

  /** Throws if the ROM has no stub, or too small a one. */
  constructor(rom: Uint8Array, driver: Uint8Array, card: SdCard) {
    const stub = findStub(rom);
    if (!stub) throw new Error("This ROM has no DLDI stub, so it cannot use an SD card.");
    this.rom = patchDriver(rom, stub, driver);
    this.card = card;
    this.#request = new DataView(this.rom.buffer).getUint32(stub.offset + DLDI.bss, true);
  }

  /** Answers the driver's request, if it has made one. */
  serve(ram: Ram): void {
    const request = new Uint32Array(ram.read(this.#request, REQUEST_BYTES).buffer);
    const [command, sector, count, buffer] = request;
    if (command === COMMAND.none) return;
    if (command === COMMAND.startup) this.#isStarted = true;
    let isDone = this.#isStarted && this.card.isInserted !== false;
    const cost = LINES[command];
    if (isDone && cost) isDone = this.#transfer(ram, command, sector, count, buffer);
    const lines = isDone && cost && !this.card.isInstant ? cost.command + cost.sector * count : 0;
    request.set([COMMAND.none, 0, 0, 0, Number(isDone), lines]);
    ram.write(this.#request, new Uint8Array(request.buffer));
  }

  #transfer(ram: Ram, command: number, sector: number, count: number, buffer: number): boolean {
    const length = count * SECTOR_BYTES;
    if (buffer % 4 !== 0 || buffer < BUFFERS.start || buffer + length > BUFFERS.end) return false;
    try {
      if (command === COMMAND.read) ram.write(buffer, this.card.read(sector, count));
      else this.card.write(sector, ram.read(buffer, length));
      return true;
    } catch {
      return false;
    }
  }
}

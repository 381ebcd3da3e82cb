// The SD card of `tinsel play`. Its image stays with the server, and a page asks for sectors.

import { randomUUID } from "node:crypto";
import { TinselError } from "../../base/failure.js";
import { openSdCard } from "../../emulator/sd/image.js";
import { type SdCard, SECTOR_BYTES } from "../../emulator/sd/slot.js";

/** Twice what the DS asks for at once. */
const MOST_SECTORS = 256;

/** Two consoles that wrote to one card would damage it, so only the last to start has it. */
export class SharedCard {
  readonly #path: string;
  #card: SdCard;
  #holder: string | undefined;

  /** Throws if there is no such image. */
  constructor(path: string) {
    this.#path = path;
    this.#card = openSdCard(path);
  }

  /** Opens the image afresh, as it may have been replaced. Returns the new holder's ticket. */
  take(): string {
    const card = openSdCard(this.#path);
    this.#card.close?.();
    this.#card = card;
    this.#holder = randomUUID();
    return this.#holder;
  }

  read(query: URLSearchParams): Uint8Array {
    const count = Number(query.get("count"));
    return this.#card.read(this.#sectorOf(query, count), count);
  }

  write(query: URLSearchParams, bytes: Uint8Array): void {
    this.#card.write(this.#sectorOf(query, bytes.length / SECTOR_BYTES), bytes);
  }

  #sectorOf(query: URLSearchParams, count: number): number {
    if (query.get("ticket") !== this.#holder) {
      throw new TinselError("input", "Another page has taken the SD card.");
    }
    const sector = query.get("sector") ?? "";
    if (/^\d+$/.test(sector) && Number.isInteger(count) && count > 0 && count <= MOST_SECTORS) {
      return Number(sector);
    }
    throw new TinselError("input", `Give a sector, and from 1 to ${MOST_SECTORS} whole sectors.`);
  }
}

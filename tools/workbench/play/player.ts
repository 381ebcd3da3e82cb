// Holds the ROM that is being played, and tells the open pages when it changes.

import { contentKey } from "../../base/cache.js";
import { TinselError } from "../../base/failure.js";
import { MEMORY } from "../../base/memory-map.js";
import { decodeForms, type InputForms } from "../input/decode.js";
import { REPORT } from "../run/report.js";
import type { SharedCard } from "./card.js";
import type { PlayState, PuzzleChoice, ReportAddresses } from "./protocol.js";

/** Where the ROMs come from. */
export interface RomSource {
  name: string;
  fileName: string;
  puzzles: PuzzleChoice[];
  /** Those whose change calls for `load` again. */
  files(): string[];
  load(): Promise<Uint8Array>;
  /** A ROM that solves the puzzle at this index of `puzzles` for a decoded input. */
  withInput(index: number, input: InputForms): Promise<Uint8Array>;
}

const REPORT_ADDRESSES: ReportAddresses = {
  sequence: MEMORY.REPORT_ADDRESS + REPORT.sequence,
  outcome: MEMORY.REPORT_ADDRESS + REPORT.outcome,
  part1: MEMORY.REPORT_ADDRESS + REPORT.part1,
  part2: MEMORY.REPORT_ADDRESS + REPORT.part2,
};

type Listener = (state: PlayState) => void;

export class Player {
  rom: Uint8Array | undefined;
  readonly card: SharedCard | undefined;
  #state: PlayState;
  readonly #source: RomSource;
  readonly #listeners = new Set<Listener>();

  constructor(source: RomSource, card?: SharedCard) {
    const { name, fileName, puzzles } = source;
    this.#source = source;
    this.card = card;
    this.#state = {
      name,
      fileName,
      puzzles,
      hasCard: !!card,
      building: true,
      report: REPORT_ADDRESSES,
    };
  }

  /** Calls the listener now and after each change. Returns the function that ends that. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    listener(this.#state);
    return () => this.#listeners.delete(listener);
  }

  /** Loads the ROM again. A failure is shown on the pages, and thrown too. */
  async reload(): Promise<void> {
    this.#update({ building: true });
    try {
      this.rom = await this.#source.load();
      this.#update({ building: false, error: undefined, version: contentKey(this.rom) });
    } catch (error) {
      this.#update({ building: false, error: (error as Error).message });
      throw error;
    }
  }

  /** Only a listed id is taken, so a request cannot name a file to compile. */
  async withInput(puzzle: string | null, input: Uint8Array): Promise<Uint8Array> {
    const index = this.#source.puzzles.findIndex(({ id }) => id === puzzle);
    if (index < 0) throw new TinselError("input", "Choose one of the listed puzzles.");
    return this.#source.withInput(index, decodeForms(input));
  }

  #update(changes: Partial<PlayState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener(this.#state);
  }
}

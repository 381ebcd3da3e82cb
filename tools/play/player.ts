// Holds the ROM that is being played, and tells the open pages when it changes.

import { TinselError } from "../failure.js";
import { decodeInput } from "../input/decode.js";
import type { PlayState, PuzzleChoice } from "./protocol.js";

/** Where the ROMs come from. */
export interface RomSource {
  name: string;
  fileName: string;
  puzzles: PuzzleChoice[];
  load(): Promise<Uint8Array>;
  /** A ROM that solves one of `puzzles` for a decoded input. */
  withInput(puzzle: string, input: Uint8Array): Promise<Uint8Array>;
}

type Listener = (state: PlayState) => void;

export class Player {
  rom: Uint8Array | undefined;
  #state: PlayState;
  readonly #source: RomSource;
  readonly #listeners = new Set<Listener>();

  constructor(source: RomSource) {
    const { name, fileName, puzzles } = source;
    this.#source = source;
    this.#state = { name, fileName, puzzles, version: 0, building: true };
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
      this.#update({ building: false, error: undefined, version: this.#state.version + 1 });
    } catch (error) {
      this.#update({ building: false, error: (error as Error).message });
      throw error;
    }
  }

  /** Only a listed id is taken, so a request cannot name a file to compile. */
  async withInput(puzzle: string | null, input: Uint8Array): Promise<Uint8Array> {
    const choice = this.#source.puzzles.find(({ id }) => id === puzzle);
    if (!choice) throw new TinselError("input", "Choose one of the listed puzzles.");
    return this.#source.withInput(choice.id, decodeInput(input));
  }

  #update(changes: Partial<PlayState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener(this.#state);
  }
}

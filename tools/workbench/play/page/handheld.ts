// The DS in the page: runs melonDS in real time, draws its screens and feeds it the controls.

import { FRAMES_PER_SECOND } from "../../../base/clock.js";
import type { Core } from "../../../emulator/cores.js";
import { Emulator } from "../../../emulator/emulator.js";
import { findMainRam } from "../../../emulator/main-ram.js";
import { startRetroArch } from "../../../emulator/retroarch.js";
import { Stage } from "../../../emulator/stage.js";
import { insertCard } from "./card.js";

/** A quick tap can begin and end between two frames, so each change is given this many. */
const FRAMES_PER_CHANGE = 3;
/** A computer that falls further behind than this runs the DS slowly, and stays responsive. */
const MAX_FRAMES_PER_PAINT = 2;

interface Change {
  apply: (machine: Emulator) => void;
  frames: number;
}

export class Handheld {
  /** Called after each frame. */
  onFrame: (machine: Emulator) => void = () => {};
  #machine: Emulator | undefined;
  #changes: Change[] = [];
  #nextChange = 0;
  #framesOwed = 0;
  #lastPaint = 0;
  readonly #core: Promise<Core> = fetchCore();
  readonly #screens: Record<"top" | "bottom", HTMLCanvasElement>;

  constructor(top: HTMLCanvasElement, bottom: HTMLCanvasElement) {
    this.#screens = { top, bottom };
    requestAnimationFrame(this.#paint);
  }

  async boot(original: Uint8Array, hasCard: boolean): Promise<void> {
    const core = await this.#core;
    const slot = hasCard ? await insertCard(original) : undefined;
    const rom = slot?.rom ?? original;
    const stage = new Stage();
    const retroArch = await startRetroArch(core, stage, rom);
    const mainRam = findMainRam(retroArch.HEAPU8, rom);
    if (mainRam === undefined)
      throw new Error('melonDS refused the ROM. "tinsel info" may say why.');
    this.#machine?.close();
    this.#machine = new Emulator(core, stage, retroArch, mainRam, slot);
    this.#changes = [];
    this.#nextChange = 0;
  }

  /** Presses or releases something, for long enough that the program sees it. */
  change(apply: Change["apply"]): void {
    this.#changes.push({ apply, frames: FRAMES_PER_CHANGE });
  }

  /** Drags the stylus. Nothing waits for it. */
  move(apply: Change["apply"]): void {
    this.#changes.push({ apply, frames: 0 });
  }

  readonly #paint = (now: number): void => {
    requestAnimationFrame(this.#paint);
    const elapsed = ((now - this.#lastPaint) / 1000) * FRAMES_PER_SECOND;
    this.#lastPaint = now;
    this.#framesOwed = Math.min(this.#framesOwed + elapsed, MAX_FRAMES_PER_PAINT);
    const machine = this.#machine;
    if (!machine || this.#framesOwed < 1) return;
    for (; this.#framesOwed >= 1; this.#framesOwed--) this.#step(machine);
    for (const screen of ["top", "bottom"] as const) {
      const { data, width, height } = machine.screenshot(screen);
      const image = new ImageData(new Uint8ClampedArray(data), width, height);
      this.#screens[screen].getContext("2d")?.putImageData(image, 0, 0);
    }
  };

  #step(machine: Emulator): void {
    while (machine.frame >= this.#nextChange) {
      const change = this.#changes.shift();
      if (!change) break;
      change.apply(machine);
      this.#nextChange = machine.frame + change.frames;
    }
    try {
      machine.step();
    } catch (error) {
      this.#machine = undefined;
      throw error;
    }
    this.onFrame(machine);
  }
}

async function fetchCore(): Promise<Core> {
  const [script, wasm] = await Promise.all([
    fetch("/melonds.js").then((response) => response.text()),
    WebAssembly.compileStreaming(fetch("/melonds.wasm")),
  ]);
  return { name: "melonds", script, wasm };
}

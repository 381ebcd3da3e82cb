// A running DS: frames in, buttons and stylus in, pictures out. It uses nothing of Node's, so the
// page of `tinsel play` runs it too.

import { FRAMES_PER_SECOND } from "../base/clock.js";
import { CORE_PROFILES, type Core } from "./cores.js";
import type { RetroArch } from "./retroarch.js";
import { type Picture, readScreen, SCREEN_HEIGHT, SCREEN_WIDTH, type Screen } from "./screen.js";
import type { Stage } from "./stage.js";

/** libretro's number for each button. */
const JOYPAD = {
  B: 0,
  Y: 1,
  Select: 2,
  Start: 3,
  Up: 4,
  Down: 5,
  Left: 6,
  Right: 7,
  A: 8,
  X: 9,
  L: 10,
  R: 11,
} as const;

export type Button = keyof typeof JOYPAD;
export const BUTTONS = Object.keys(JOYPAD) as Button[];

const PLAYER = 0;
/** A core that shows no frame for this many turns of its main loop has stopped. */
const MAX_IDLE_TICKS = 100;

export class Machine {
  #retroArch: RetroArch | undefined;
  readonly #stage: Stage;
  readonly #core: Core;
  #lid = { wanted: false, closed: false, nextMove: 0 };

  constructor(core: Core, stage: Stage, retroArch: RetroArch) {
    this.#core = core;
    this.#stage = stage;
    this.#retroArch = retroArch;
  }

  /** Frames run since power-on. */
  get frame(): number {
    return this.#stage.frames;
  }

  /** Emulated time since power-on. */
  get seconds(): number {
    return this.frame / FRAMES_PER_SECOND;
  }

  step(frames = 1): void {
    this.running();
    if (!Number.isInteger(frames) || frames < 0) {
      throw new RangeError(`Cannot step ${frames} frames: give a whole number, 0 or more.`);
    }
    const last = this.frame + frames;
    for (let idle = 0; this.frame < last; ) {
      const before = this.frame;
      this.#moveLid();
      const alive = this.#stage.tick();
      idle = this.frame === before ? idle + 1 : 0;
      if (!alive || idle > MAX_IDLE_TICKS) {
        throw new Error(`The ${this.#core.name} emulator stopped at frame ${this.frame}.`);
      }
    }
  }

  hold(button: Button): void {
    this.#setJoypad(joypadNumber(button), true);
  }

  release(button: Button): void {
    this.#setJoypad(joypadNumber(button), false);
  }

  /** Puts the stylus on a pixel of the bottom screen, or drags it there. */
  touch(x: number, y: number): void {
    this.running();
    if (!isBelow(x, SCREEN_WIDTH) || !isBelow(y, SCREEN_HEIGHT)) {
      throw new RangeError(
        `(${x}, ${y}) is not a pixel of the ${SCREEN_WIDTH}x${SCREEN_HEIGHT} bottom screen.`,
      );
    }
    this.#stage.mouse("mousemove", x, y);
    this.#stage.mouse("mousedown", x, y);
  }

  lift(): void {
    this.running();
    this.#stage.mouse("mouseup", 0, 0);
  }

  /** In DeSmuME the lid moves at most once in 31 frames, so a second move may come late. */
  setLid(closed: boolean): void {
    this.running();
    this.#lid.wanted = closed;
  }

  /** The last frame, black before the first. "both" has the top screen above the bottom one. */
  screenshot(screen: Screen = "both"): Picture {
    this.running();
    if (screen !== "top" && screen !== "bottom" && screen !== "both") {
      throw new RangeError(`There is no screen "${screen}". Choose top, bottom or both.`);
    }
    return readScreen(this.#stage.texture, screen);
  }

  /** Lets go of the emulator's memory. Closing twice is harmless. */
  close(): void {
    this.#retroArch = undefined;
    this.#stage.clear();
  }

  protected running(): RetroArch {
    if (!this.#retroArch) throw new Error("The emulator is closed.");
    return this.#retroArch;
  }

  #moveLid(): void {
    const { lidButton, lidTogglePeriod } = CORE_PROFILES[this.#core.name];
    const lid = this.#lid;
    if (lidTogglePeriod === undefined) {
      this.#setJoypad(lidButton, lid.wanted);
      return;
    }
    const toggle = lid.wanted !== lid.closed && this.frame >= lid.nextMove;
    this.#setJoypad(lidButton, toggle);
    if (toggle) this.#lid = { ...lid, closed: lid.wanted, nextMove: this.frame + lidTogglePeriod };
  }

  #setJoypad(button: number, pressed: boolean): void {
    this.running()._simulate_input(PLAYER, button, Number(pressed));
  }
}

function joypadNumber(button: Button): number {
  if (!Object.hasOwn(JOYPAD, button)) {
    throw new RangeError(`The DS has no button "${button}". It has ${BUTTONS.join(", ")}.`);
  }
  return JOYPAD[button];
}

function isBelow(value: number, limit: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < limit;
}

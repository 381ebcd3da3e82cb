import { FRAMES_PER_SECOND } from "../base/clock.js";
import type { Core } from "./cores.js";
import { type Button, Machine } from "./machine.js";
import { MAIN_RAM_BYTES, MAIN_RAM_MIRRORS_END, MAIN_RAM_START } from "./main-ram.js";
import type { RetroArch } from "./retroarch.js";
import type { SdSlot } from "./sd/slot.js";
import type { Stage } from "./stage.js";

/** Long enough for an ARM7 that drops its first touch sample, too short for key repeat. */
const HOLD_FRAMES = 4;
/** Long enough for a program to see the release and show its reply. */
const SETTLE_FRAMES = 4;

/** A DS under a script's control. Nothing happens between calls, and every run is the same. */
export class Emulator extends Machine {
  readonly #mainRam: number;
  #slot: SdSlot | undefined;

  constructor(core: Core, stage: Stage, retroArch: RetroArch, mainRam: number, slot?: SdSlot) {
    super(core, stage, retroArch);
    this.#mainRam = mainRam;
    this.#slot = slot;
    if (slot) stage.onPrint = () => slot.serve(this);
  }

  override close(): void {
    super.close();
    this.#slot?.card.close?.();
    this.#slot = undefined;
  }

  /** Steps until `done` is true, or for `seconds` of emulated time. Returns whether it is done. */
  runUntil(done: () => boolean, seconds: number): boolean {
    if (!(seconds >= 0)) throw new RangeError(`Cannot run for ${seconds} seconds.`);
    const last = this.frame + Math.ceil(seconds * FRAMES_PER_SECOND);
    while (!done()) {
      if (this.frame >= last) return false;
      this.step();
    }
    return true;
  }

  /** Holds the button for 4 frames, releases it and runs 4 more. */
  press(button: Button): void {
    this.hold(button);
    this.step(HOLD_FRAMES);
    this.release(button);
    this.step(SETTLE_FRAMES);
  }

  /** Touches a pixel of the bottom screen for 4 frames, lifts the stylus and runs 4 more. */
  tap(x: number, y: number): void {
    this.touch(x, y);
    this.step(HOLD_FRAMES);
    this.lift();
    this.step(SETTLE_FRAMES);
  }

  /** A copy of part of main RAM, at any of its mirrors. */
  read(address: number, length: number): Uint8Array {
    const [head, tail] = this.#spans(address, length);
    const bytes = new Uint8Array(length);
    bytes.set(head);
    bytes.set(tail, head.length);
    return bytes;
  }

  readU32(address: number): number {
    return new DataView(this.read(address, 4).buffer).getUint32(0, true);
  }

  write(address: number, bytes: Uint8Array): void {
    const [head, tail] = this.#spans(address, bytes.length);
    head.set(bytes.subarray(0, head.length));
    tail.set(bytes.subarray(head.length));
  }

  /** The range as two views of RAM: up to the end of its mirror, and what runs into the next. */
  #spans(address: number, length: number): [Uint8Array, Uint8Array] {
    const whole = Number.isInteger(address) && Number.isInteger(length);
    const inside = address >= MAIN_RAM_START && address + length <= MAIN_RAM_MIRRORS_END;
    if (!whole || !inside || length < 0 || length > MAIN_RAM_BYTES) {
      throw new RangeError(
        `${length} bytes at 0x${address.toString(16)} are not in main RAM (4 MB at 0x02000000).`,
      );
    }
    const ram = this.running().HEAPU8.subarray(this.#mainRam, this.#mainRam + MAIN_RAM_BYTES);
    const start = address % MAIN_RAM_BYTES;
    const head = ram.subarray(start, start + length);
    return [head, ram.subarray(0, length - head.length)];
  }
}

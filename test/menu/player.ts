// Someone holding the cartridge, who uses only the buttons or only the stylus.

import { expect, onTestFinished } from "vitest";
import { awaitRun, bootRom } from "../../tools/test/index.js";
import { REPORT, reportWord } from "../../tools/workbench/run/report.js";
import { COLOUR, countPixels } from "./pixels.js";

/** A press, and the longest redraw that it may cause. */
const PRESS_FRAMES = 3;
const SETTLE_FRAMES = 5;

/** Where the key of each button is on the bottom screen. */
export const PICKER_KEYS = {
  L: [20, 11],
  R: [236, 11],
  A: [50, 161],
  X: [132, 161],
  Y: [210, 161],
  Start: [50, 181],
  B: [132, 181],
  Select: [210, 181],
};
export const VIEWER_KEYS = {
  Left: [33, 161],
  Up: [96, 161],
  Down: [159, 161],
  Right: [222, 161],
  B: [33, 181],
  L: [96, 181],
  R: [159, 181],
  X: [222, 181],
};

export const HANDS = ["buttons", "stylus"];

/** The middle of a door of the calendar, or of a list. Slots count from 0. */
export function doorAt(slot, columns = 5) {
  const width = 250 / columns;
  return [3 + (slot % columns) * width + (width >> 1), 37 + Math.floor(slot / columns) * 22];
}

export class Player {
  constructor(ds, hand) {
    this.ds = ds;
    this.hand = hand;
  }

  /** Switches on a DS that is closed when the test ends, and waits for the menu. */
  static async boot(rom, hand = "buttons", emulator = "melonds", loader = {}) {
    const ds = await bootRom(rom, { emulator, ...loader });
    onTestFinished(() => ds.close());
    ds.step(SETTLE_FRAMES);
    // The screen that waits for an SD card has no keys.
    const isUp = () => countPixels(ds.screenshot("bottom"), [0, 150, 256, 192], COLOUR.snow) > 0;
    if (loader.sd) expect(ds.runUntil(isUp, 10), "the menu appears").toBe(true);
    return new Player(ds, hand);
  }

  /** Returns the function that lets go. */
  hold(button, keys = PICKER_KEYS) {
    if (this.hand === "stylus") return this.holdAt(keys[button]);
    this.ds.hold(button);
    return () => this.ds.release(button);
  }

  holdAt([x, y]) {
    this.ds.touch(x, y);
    return () => this.ds.lift();
  }

  press(button, keys = PICKER_KEYS) {
    this.#finishPress(this.hold(button, keys));
  }

  tap(place) {
    this.#finishPress(this.holdAt(place));
  }

  /** Does something that ends a run, and waits until that run is announced. */
  finish(letGo) {
    const until = this.ds.frame + PRESS_FRAMES;
    const ended = awaitRun(this.ds, 30, console.error, () => {
      if (this.ds.frame >= until) letGo();
    });
    letGo();
    expect(ended, "the run ends").toBe(true);
  }

  /** The same for a button, and then waits for the menu to listen again. */
  run(button = "A") {
    this.finish(this.hold(button));
    this.settle();
  }

  /** Presses "Run all", and calls `read` as each of `count` runs is announced. */
  runAll(count, read) {
    const results = [];
    for (let index = 0; index < count; index++) {
      this.finish(index === 0 ? this.hold("Start") : () => {});
      expect(this.report("puzzle")).toBe(index);
      results.push(read());
    }
    this.settle();
    return results;
  }

  settle() {
    this.ds.step(SETTLE_FRAMES);
  }

  report(field) {
    return reportWord(this.ds, REPORT[field]);
  }

  get freeBytes() {
    return reportWord(this.ds, REPORT.menuFreeBytes);
  }

  get top() {
    return this.ds.screenshot("top");
  }

  #finishPress(letGo) {
    this.ds.step(PRESS_FRAMES);
    letGo();
    this.settle();
  }
}

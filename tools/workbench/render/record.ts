// Plays a solver's `render` in melonDS, and hands over the top screen frame by frame.

import { TinselError } from "../../base/failure.js";
import { bootRom, FRAMES_PER_SECOND, type Picture } from "../../emulator/index.js";
import {
  type CartridgeOptions,
  packCartridge,
  type Slot,
} from "../../toolchain/build/cartridge.js";
import { shownPath } from "../../toolchain/compile/sources.js";
import { REPORT, reportWord, throwIfFailed } from "../run/report.js";
import { awaitRun, DEFAULT_TIMEOUT_SECONDS } from "../run/solve.js";

/** `Phase.Render` in src/runtime/report.ts. */
const RENDER_PHASE = 3;

export interface RecordOptions extends Pick<CartridgeOptions, "debug" | "language" | "progress"> {
  /** Seconds of emulated time, parsing included. The default is 30. */
  timeout?: number;
  /** Stops this many seconds into the animation. */
  at?: number;
  log?: (line: string) => void;
}

export interface Recording {
  seconds: number;
  /** The frames that the solver showed in that time. */
  frames: number;
  last: Picture;
}

/** `eachFrame` gets every frame of the screen from the solver's first on, with its time. */
export async function record(
  slot: Slot,
  options: RecordOptions = {},
  eachFrame?: (picture: Picture, seconds: number) => void,
): Promise<Recording> {
  const { puzzle } = slot;
  const {
    debug,
    language,
    progress,
    log,
    at = Infinity,
    timeout = DEFAULT_TIMEOUT_SECONDS,
  } = options;
  const { rom, overlays } = await packCartridge([slot], {
    debug,
    language,
    progress,
    job: "render",
  });
  if (!overlays[0].exports.includes("render")) {
    const advice = `${shownPath(puzzle.file)} does not export render.`;
    throw new TinselError("input", `${puzzle.id} has no animation: ${advice}`);
  }
  const ds = await bootRom(rom);
  try {
    let screens = 0;
    let frames = 0;
    const seconds = (): number => screens / FRAMES_PER_SECOND;
    // A page that is flipped in one frame is on the screen in the next. The menu announces the end
    // in the frame in which it flips its own page, so that page is never recorded.
    let flips = 0;
    const watch = (): boolean => {
      frames = flips;
      if (reportWord(ds, REPORT.phase) === RENDER_PHASE) flips = reportWord(ds, REPORT.frames);
      progress?.(`Drawing ${puzzle.id}: ${seconds().toFixed(1)} s`);
      if (frames === 0) return false;
      eachFrame?.(ds.screenshot("top"), seconds());
      screens++;
      return seconds() > at;
    };
    if (!awaitRun(ds, timeout, log, watch)) {
      const message = `The animation ran past ${timeout} s. --timeout gives it longer.`;
      throw new TinselError("timeout", message);
    }
    if (seconds() <= at) throwIfFailed(ds, puzzle.file);
    if (frames === 0) {
      const advice = "Call showFrame() or a Stage's show() after drawing.";
      throw new TinselError("input", `The render of ${puzzle.id} showed no frame. ${advice}`);
    }
    return { seconds: seconds(), frames, last: ds.screenshot("top") };
  } finally {
    ds.close();
  }
}

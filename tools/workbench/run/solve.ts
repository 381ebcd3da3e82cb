// Runs one solver on one input, wherever it is asked to.

import { writeWhole } from "../../base/cache.js";
import { bootRom, type Emulator, type EmulatorName } from "../../emulator/index.js";
import { encodePng } from "../../emulator/picture.js";
import { packCartridge, type Slot, solverRequest } from "../../toolchain/build/cartridge.js";
import type { RomOptions } from "../../toolchain/build/rom.js";
import { encodeSettings, type Settings } from "../../toolchain/build/settings.js";
import { buildWasm } from "../../toolchain/build/wasm.js";
import { type ProfileRow, Sampler } from "../profile/index.js";
import type { Puzzle } from "../puzzles/catalog.js";
import { listenToLog } from "./log.js";
import { runOnNode } from "./node.js";
import { type Answers, REPORT, readAnswers, reportWord, timeoutError } from "./report.js";
import { Transcript } from "./transcript.js";

export type Host = EmulatorName | "node";
export const DEFAULT_TIMEOUT_SECONDS = 30;

export interface SolveOptions
  extends Pick<RomOptions, "debug" | "unchecked" | "gcStress" | "progress"> {
  /** The default is melonDS. */
  on?: Host;
  /** Values for the solver's constants, by name. */
  set?: Settings;
  /** Seconds of emulated time, or on Node of the wall clock. The default is 30. */
  timeout?: number;
  /** Where to save the top screen as a PNG file, however the run ends. Not on Node. */
  screenshot?: string;
  /** Adds `profile` to the result. Not on Node. */
  profile?: boolean;
  /** Takes each line of console.log and trace. The default is standard error. */
  log?: (line: string) => void;
}

export interface Solved extends Answers {
  profile?: ProfileRow[];
}

/** The menu ends an overdue run itself. This backs it up, should a solver stop interrupts. */
const BACKSTOP = { factor: 1.25, seconds: 3 };
const FRAMES_TO_SHOW = 2;

export async function solve(
  puzzle: Puzzle,
  input: Slot["input"],
  options: SolveOptions = {},
): Promise<Solved> {
  const { on = "melonds", timeout = DEFAULT_TIMEOUT_SECONDS, log = console.error } = options;
  if (on === "node") {
    const compiled = await buildWasm({ ...solverRequest(puzzle, options), gcStress: false });
    const settings = encodeSettings(options.set);
    const run = { compiled, entry: puzzle.file, input: input.bytes, settings, timeout, log };
    const { output: _, ...answers } = runOnNode(run);
    return answers;
  }
  const { rom, overlays, modules } = await packCartridge([{ puzzle, input, set: options.set }], {
    ...options,
    timeout,
  });
  const ds = await bootRom(rom, { emulator: on });
  try {
    const sampler = options.profile ? new Sampler(ds) : undefined;
    const ended = awaitRun(ds, timeout * BACKSTOP.factor + BACKSTOP.seconds, log, () => {
      sampler?.collect();
      options.progress?.(`Running ${puzzle.id}: ${ds.seconds.toFixed(1)} s of emulated time`);
    });
    if (options.screenshot) {
      ds.step(FRAMES_TO_SHOW);
      writeWhole(options.screenshot, encodePng(ds.screenshot("top")));
    }
    if (!ended) throw timeoutError();
    const answers = readAnswers(ds, puzzle.file);
    return sampler ? { ...answers, profile: sampler.rows(overlays[0], modules) } : answers;
  } finally {
    ds.close();
  }
}

/**
 * Steps until the DS reports the end of a run, or `eachFrame` returns true. Returns false if
 * `seconds` pass first.
 */
export function awaitRun(
  ds: Emulator,
  seconds: number,
  log: Transcript | ((line: string) => void) = console.error,
  eachFrame: () => unknown = () => {},
): boolean {
  // The report and the log ring mean nothing until the crt0 has cleared them.
  if (ds.frame === 0) ds.step();
  const transcript = log instanceof Transcript ? log : new Transcript(log);
  const drainLog = listenToLog(ds, transcript);
  const sequence = reportWord(ds, REPORT.sequence);
  const ended = ds.runUntil(() => {
    drainLog();
    return eachFrame() === true || reportWord(ds, REPORT.sequence) !== sequence;
  }, seconds);
  transcript.end();
  return ended;
}

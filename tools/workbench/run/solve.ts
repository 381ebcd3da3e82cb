// Runs one solver on one input, wherever it is asked to.

import { writeWhole } from "../../base/cache.js";
import { TinselError } from "../../base/failure.js";
import { bootRom, type Emulator, type EmulatorName, type SdImage } from "../../emulator/index.js";
import { encodePng } from "../../emulator/picture.js";
import { packCartridge, type Slot, solverRequest } from "../../toolchain/build/cartridge.js";
import { handOver, intakeOf } from "../../toolchain/build/intake.js";
import type { RomOptions } from "../../toolchain/build/rom.js";
import type { Settings } from "../../toolchain/build/settings.js";
import type { Language } from "../../toolchain/typescript/dialect/declaration.js";
import { type Profile, readProfile } from "../profile/index.js";
import { Sampler } from "../profile/sampler.js";
import type { Puzzle } from "../puzzles/catalog.js";
import { type CardUse, readCardUse, throwIfInputWasLost } from "./card.js";
import { listenToLog } from "./log.js";
import { runOnNode } from "./node.js";
import { type Answers, REPORT, readAnswers, reportWord, timeoutError } from "./report.js";
import { Transcript } from "./transcript.js";

export type Host = EmulatorName | "node";
export const DEFAULT_TIMEOUT_SECONDS = 30;

export interface SolveOptions
  extends Pick<RomOptions, "debug" | "unchecked" | "gcStress" | "language" | "progress"> {
  /** The default is melonDS. */
  on?: Host;
  /** Values for the solver's constants, by name. */
  set?: Settings;
  /** Seconds of emulated time, or on Node of the wall clock. The default is 30. */
  timeout?: number;
  /** Where to save the top screen as a PNG file, however the run ends. Not on Node. */
  screenshot?: string;
  /** An SD card, which is changed in place as the DS would change it. Not on Node. */
  sd?: SdImage;
  /** Adds `profile` and `hotLines` to the result. Not on Node. */
  profile?: boolean;
  /** Takes each line of console.log and trace. The default is standard error. */
  log?: (line: string) => void;
  /** Takes each line of a script's standard output, in place of `log`. */
  print?: (line: string) => void;
}

export interface Solved extends Answers, Partial<Profile> {
  language: Language;
  /** All that a script wrote to standard output. A solver's module has none. */
  output?: string;
  /** Only with the option `sd`. */
  sd?: CardUse;
}

/** The menu ends an overdue run itself. This backs it up, should a solver stop interrupts. */
const BACKSTOP = { factor: 1.25, seconds: 3 };
/** For checking a large card before the first write. */
const CARD_SECONDS = 120;
const FRAMES_TO_SHOW = 2;

export async function solve(
  puzzle: Puzzle,
  input: Slot["input"],
  options: SolveOptions = {},
): Promise<Solved> {
  const { on = "melonds", timeout = DEFAULT_TIMEOUT_SECONDS, log = console.error } = options;
  if (on === "node" && options.sd !== undefined) {
    throw new TinselError("input", "An SD card needs an emulator, not Node.");
  }
  const request = solverRequest(puzzle, options);
  const intake = await intakeOf(request);
  const isScript = intake?.form === "script";
  const transcript = new Transcript(log, isScript ? options.print : undefined);
  const answers =
    on === "node"
      ? await runOnNode({ request, ...handOver(intake, input, options.set), timeout, transcript })
      : await runOnEmulator(
          { puzzle, input, set: options.set },
          { ...options, on, timeout },
          transcript,
        );
  const language = intake ? "typescript" : "assemblyscript";
  return { ...answers, language, ...(isScript ? { output: transcript.output } : {}) };
}

async function runOnEmulator(
  slot: Slot,
  options: SolveOptions & { on: EmulatorName; timeout: number },
  transcript: Transcript,
): Promise<Omit<Solved, "language">> {
  const { puzzle, input } = slot;
  const { on, timeout, sd } = options;
  const { rom, overlays, modules } = await packCartridge([slot], options);
  const ds = await bootRom(rom, { emulator: on, sd });
  try {
    const sampler = options.profile ? new Sampler(ds) : undefined;
    const slack = BACKSTOP.seconds + (sd === undefined ? 0 : CARD_SECONDS);
    const ended = awaitRun(ds, timeout * BACKSTOP.factor + slack, transcript, () => {
      sampler?.collect();
      options.progress?.(`Running ${puzzle.id}: ${ds.seconds.toFixed(1)} s of emulated time`);
    });
    if (options.screenshot) {
      ds.step(FRAMES_TO_SHOW);
      writeWhole(options.screenshot, encodePng(ds.screenshot("top")));
    }
    if (!ended) throw timeoutError();
    const answers =
      sd === undefined ? readAnswers(ds, puzzle.file) : readWithCard(ds, puzzle, input);
    return sampler
      ? { ...answers, ...readProfile(sampler.samples(), overlays[0], modules) }
      : answers;
  } finally {
    ds.close();
  }
}

function readWithCard(
  ds: Emulator,
  puzzle: Puzzle,
  input: Slot["input"],
): Omit<Solved, "language"> {
  const sd = readCardUse(ds);
  if (!input.isPinned) throwIfInputWasLost(ds);
  try {
    const answers = readAnswers(ds, puzzle.file);
    if (!input.isPinned && sd.input === null && input.bytes.length > 0) {
      const taken = input.isSample ? "the sample" : "the one on this computer";
      answers.notes.push(`The SD card gave no input for ${puzzle.id}, so ${taken} was taken.`);
    }
    if (sd.problem !== null) answers.notes.push(`The result was not saved. ${sd.problem}`);
    return { ...answers, sd };
  } catch (error) {
    const isAboutFile = error instanceof TinselError && error.kind === "input" && sd.input !== null;
    if (isAboutFile) error.message = `${sd.input}: ${error.message}`;
    throw error;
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

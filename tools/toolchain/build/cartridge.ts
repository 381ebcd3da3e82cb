// A cartridge of puzzles: the menu, a window for the running overlay, and the archive.

import { FRAMES_PER_SECOND } from "../../base/clock.js";
import { MEMORY } from "../../base/memory-map.js";
import { type ArchivedPuzzle, type ArchiveSettings, packArchive } from "./archive.js";
import { handOver, type Input, intakeOf } from "./intake.js";
import type { BuiltModule, ModuleRequest } from "./module.js";
import type { Puzzle } from "./puzzle.js";
import { type Base, type BuiltRom, buildBase, DEFAULT_TITLE, type RomOptions } from "./rom.js";
import type { Settings } from "./settings.js";

export interface Slot {
  puzzle: Puzzle;
  input: Input;
  /** Values for the solver's constants. */
  set?: Settings;
}

export interface CartridgeOptions extends RomOptions {
  /** What runs at power-on. The default is "first" for a single puzzle, and else "nothing". */
  autorun?: ArchiveSettings["autorun"];
  /** Whether `autorun` solves or draws. */
  job?: ArchiveSettings["job"];
  /** Seconds of emulated time after which the menu ends a run. The default is no limit. */
  timeout?: number;
  /** Samples the running solver for the profiler. */
  profile?: boolean;
  /** Keeps the inputs in the NitroFS and out of RAM. Flashcart loaders do not serve those. */
  inputsOnCart?: boolean;
}

export interface BuiltCartridge extends BuiltRom {
  /** One for each slot. */
  overlays: BuiltModule[];
}

const CACHE_LINE_BYTES = 32;
const MAX_TIMEOUT_FRAMES = 2 ** 31;

export function solverRequest({ file }: Puzzle, options: RomOptions = {}): ModuleRequest {
  const { debug, unchecked, gcStress, language } = options;
  return { entry: file, role: "solver", debug, unchecked, gcStress, language };
}

export async function packCartridge(
  slots: Slot[],
  options: CartridgeOptions = {},
): Promise<BuiltCartridge> {
  const requests = slots.map(({ puzzle }) => solverRequest(puzzle, options));
  const handed: ReturnType<typeof handOver>[] = [];
  for (const [index, { input, set }] of slots.entries()) {
    handed.push(handOver(await intakeOf(requests[index]), input, set));
  }
  const { base, overlays } = await buildBase("main", requests, options.progress);
  const rom = packOverlays(
    base,
    slots.map(({ puzzle, input }, index) => ({
      id: puzzle.id,
      title: puzzle.title,
      overlay: overlays[index].image,
      isSample: input.isSample,
      hasRender: overlays[index].exports.includes("render"),
      ...handed[index],
    })),
    options,
  );
  const solvers = slots.map(({ puzzle }, index) => [puzzle.id, overlays[index].elf] as const);
  return {
    rom,
    elf: slots.length === 1 ? overlays[0].elf : base.resident.elf,
    modules: new Map([...base.modules, ...solvers]),
    sources: [...new Set(overlays.flatMap(({ sources }) => sources))],
    overlays,
  };
}

/** Packs overlays that are built already. */
export function packOverlays(
  base: Base,
  puzzles: ArchivedPuzzle[],
  options: CartridgeOptions,
): Uint8Array {
  const window = Math.max(...puzzles.map(({ overlay }) => overlay.length));
  const address = MEMORY.OVERLAY_ADDRESS + Math.ceil(window / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
  const archive = packArchive(address, settingsOf(puzzles.length, options), puzzles);
  const files = new Map(options.files);
  for (const { id, input } of options.inputsOnCart ? puzzles : [])
    files.set(`inputs/${id}.txt`, input);
  const pointer = new Uint8Array(Uint32Array.of(address).buffer);
  return base.pack(
    [
      [MEMORY.CARTRIDGE_POINTER_ADDRESS, pointer],
      [address, archive],
    ],
    { ...options, files },
  );
}

function settingsOf(count: number, options: CartridgeOptions): ArchiveSettings {
  const frames = Math.ceil((options.timeout ?? 0) * FRAMES_PER_SECOND);
  return {
    title: options.title ?? DEFAULT_TITLE,
    autorun: options.autorun ?? (count === 1 ? "first" : "nothing"),
    job: options.job ?? "solve",
    timeoutFrames: Math.min(frames, MAX_TIMEOUT_FRAMES),
    profiling: options.profile ?? false,
    inputsOnCart: options.inputsOnCart ?? false,
  };
}

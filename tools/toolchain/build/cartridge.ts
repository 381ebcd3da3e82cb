// A cartridge of puzzles: the menu, its table of contents, and the overlays and inputs.

import { FRAMES_PER_SECOND } from "../../base/clock.js";
import { TinselError } from "../../base/failure.js";
import { MEMORY } from "../../base/memory-map.js";
import { type ArchivedPuzzle, type ArchiveSettings, packContents, words } from "./archive.js";
import { handOver, type Input, intakeOf } from "./intake.js";
import type { BuiltModule, ModuleRequest } from "./module.js";
import type { Puzzle } from "./puzzle.js";
import {
  type Base,
  type BuiltRom,
  buildBase,
  DEFAULT_TITLE,
  type Layout,
  type RomOptions,
} from "./rom.js";
import type { Settings } from "./settings.js";
import { chooseStores } from "./stores.js";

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
  /** Keeps the inputs in the NitroFS and out of the ARM9 binary, however small the cartridge. */
  inputsOnCart?: boolean;
}

export interface BuiltCartridge extends BuiltRom {
  /** One for each slot. */
  overlays: BuiltModule[];
}

/** Where crt0/core.h's Module keeps the address of its end. */
const MODULE_END = 16;
/** What the menu needs for itself, and for each puzzle's result. */
const MENU_HEAP = { base: 48 * 1024, each: 256 };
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
      isPinned: input.isPinned,
      hasNoInput: input.hasNoInput,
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
  const { stores, files } = chooseStores(puzzles, options);
  // The table of contents follows the menu, and the menu's heap follows that.
  const address = MEMORY.RESIDENT_ADDRESS + Math.ceil(base.resident.image.length / 8) * 8;
  const contents = packContents(address, settingsOf(puzzles.length, options), puzzles, stores);
  const heapStart = address + contents.length;
  if (MEMORY.OVERLAY_ADDRESS - heapStart < MENU_HEAP.base + MENU_HEAP.each * puzzles.length) {
    const problem = `The menu has no room for ${puzzles.length} puzzles with their titles.`;
    throw new TinselError("input", `${problem} Build fewer of them.`);
  }
  const layout: Layout = [
    [MEMORY.CARTRIDGE_POINTER_ADDRESS, words([address])],
    [MEMORY.RESIDENT_ADDRESS + MODULE_END, words([heapStart])],
    [address, contents],
  ];
  if (stores.archive) layout.push([stores.archive.address, stores.archive.bytes]);
  return base.pack(layout, { ...options, files });
}

function settingsOf(count: number, options: CartridgeOptions): ArchiveSettings {
  const frames = Math.ceil((options.timeout ?? 0) * FRAMES_PER_SECOND);
  return {
    title: options.title ?? DEFAULT_TITLE,
    autorun: options.autorun ?? (count === 1 ? "first" : "nothing"),
    job: options.job ?? "solve",
    timeoutFrames: Math.min(frames, MAX_TIMEOUT_FRAMES),
    profiling: options.profile ?? false,
  };
}

// Decides where a cartridge keeps its overlays and inputs: in the ARM9 binary, which every loader
// delivers, or as files that are read on demand and cost no heap, or both.

import { TinselError } from "../../base/failure.js";
import { MEMORY } from "../../base/memory-map.js";
import { MAX_ARM9_BYTES, MAX_NAME_BYTES } from "../pack/format.js";
import { packFileSystem } from "../pack/nitrofs.js";
import { type ArchivedPuzzle, packArchive, type Stores } from "./archive.js";

const MEGABYTE = 1024 * 1024;
/** An archive that leaves a solver this much RAM needs no files beside it. */
const AMPLE_ROOM_BYTES = 3.35 * MEGABYTE;
/** One that leaves less than this is left out, unless the cartridge has only one year or group. */
const LEAST_ROOM_BYTES = 2 * MEGABYTE;
const CACHE_LINE_BYTES = 32;
const PLAIN_ID = new RegExp(`^([\\w-]{1,${MAX_NAME_BYTES}}/)?[\\w-]{1,${MAX_NAME_BYTES - 4}}$`);

/** Returns the stores, and the NitroFS: the user's `files`, and any that the stores add. */
export function chooseStores(
  puzzles: ArchivedPuzzle[],
  { files = new Map(), inputsOnCart = false }: StoreOptions,
): { stores: Stores; files: Map<string, Uint8Array> } {
  const largest = (part: "overlay" | "input"): number =>
    Math.max(...puzzles.map((puzzle) => puzzle[part].length));
  const window = Math.ceil(largest("overlay") / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
  const limitFor = (room: number): number => MEMORY.DTCM_ADDRESS - largest("input") - room;
  const groups = new Set(puzzles.map(({ id }) => id.slice(0, id.indexOf("/") + 1)));
  const archive = packArchive(puzzles, {
    address: MEMORY.OVERLAY_ADDRESS + window,
    limit: groups.size === 1 ? MEMORY.ARM9_ADDRESS + MAX_ARM9_BYTES : limitFor(LEAST_ROOM_BYTES),
    hasInputs: !inputsOnCart,
  });
  const hasOverlayFiles =
    !archive || archive.address + archive.bytes.length > limitFor(AMPLE_ROOM_BYTES);

  const all = new Map(files);
  const add = (path: string, bytes: Uint8Array): string => {
    if (!inputsOnCart && files.has(path)) {
      throw new TinselError("input", `The cartridge needs the name ${path} for a file of its own.`);
    }
    all.set(path, bytes);
    return path;
  };
  const inputFolder = inputsOnCart ? "inputs" : "tinsel/inputs";
  const paths = puzzles.map(({ id, overlay, input }, index) => {
    const isUnique = puzzles.findIndex((other) => other.id === id) === index;
    const name = isUnique && (inputsOnCart || PLAIN_ID.test(id)) ? id : `#${index}`;
    return {
      overlay: hasOverlayFiles ? add(`tinsel/solvers/${name}.bin`, overlay) : "",
      input: hasOverlayFiles || inputsOnCart ? add(`${inputFolder}/${name}.txt`, input) : "",
    };
  });
  const { ids } = packFileSystem(all);
  const places = paths.map(({ overlay, input }) => ({
    overlay: ids.get(overlay) ?? 0,
    input: ids.get(input) ?? 0,
  }));
  return { stores: { archive, files: places, hasOverlayFiles }, files: all };
}

export interface StoreOptions {
  files?: Map<string, Uint8Array>;
  inputsOnCart?: boolean;
}

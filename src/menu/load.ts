// Brings a puzzle's overlay and input into RAM: from the ROM's files, from the archive that the
// ARM9 binary holds, or the input from the SD card. A failure's outcome and reason go to the report.

import { fileStart } from "../files/nitrofs";
import { filesAvailable, tryReadRom } from "../files/probe";
import { sdErrorMessage } from "../files/sd/error";
import { openPath } from "../files/sd/reader";
import { HEADER_BYTES, writeHeader } from "../runtime/block";
import { Outcome } from "../runtime/outcome";
import { report } from "../runtime/report";
import { archive, Puzzle } from "./archive";
import { crc32, wordSum } from "./checksums";
import { inflate } from "./inflate";
import { Decoder } from "./sd/decode";
import { CardInput, cardInputOf, usualPathOf } from "./sd/inputs";

/** The least that a solver is started with, stack included. */
const MIN_ROOM_BYTES: usize = 0x30000;
const CACHE_LINE_BYTES: usize = 32;

const NO_ROOM = "Out of memory: this cartridge has no room for the input";
export const NO_SOLVERS: string =
  "This cartridge is too large for RAM. Its loader serves no card reads, and this very .nds file is not on an SD card that can be read. Copy it there, or build a year at a time: tinsel build YEAR always fits.";
const NO_INPUTS =
  "This loader does not serve card reads, and this very .nds file is not on an SD card that can be read. Copy it there, or build without --inputs-on-cart.";
const DAMAGED_ROM = "The cartridge's file is damaged. Copy the .nds file again.";

/** Where the ROM's files can be read, the archive is not needed, and its RAM is the solver's. */
export function loadsOnDemand(): bool {
  return archive().hasFiles && filesAvailable();
}

export function canLoadSolvers(): bool {
  return archive().end !== 0 || loadsOnDemand();
}

/** The first byte of RAM that neither the archive nor the puzzle's overlay needs. */
export function workspaceOf(puzzle: Puzzle): usize {
  if (archive().end !== 0 && !loadsOnDemand()) return archive().end;
  return (OVERLAY_ADDRESS + puzzle.overlayBytes + CACHE_LINE_BYTES - 1) & -CACHE_LINE_BYTES;
}

export function loadOverlay(puzzle: Puzzle): bool {
  if (!canLoadSolvers()) return refuse(Outcome.Input, NO_SOLVERS);
  if (!loadsOnDemand()) {
    inflate(puzzle.overlay, OVERLAY_ADDRESS);
    return true;
  }
  if (!loadFile(puzzle.overlayFile, OVERLAY_ADDRESS, puzzle.overlayBytes)) return false;
  const isWhole = wordSum(OVERLAY_ADDRESS, puzzle.overlayBytes) === puzzle.overlaySum;
  return isWhole || refuse(Outcome.Input, DAMAGED_ROM);
}

/**
 * Puts the input where the solver's memory begins, as an ArrayBuffer, over the last run's answers.
 * Returns its address, or 0. It writes no more than `most` bytes of it.
 */
export function loadInput(puzzle: Puzzle, most: u32 = u32.MAX_VALUE): usize {
  const input = workspaceOf(puzzle) + HEADER_BYTES;
  const end = <usize>DTCM_ADDRESS - MIN_ROOM_BYTES;
  const room = min(<u32>(max(end, input) - input), most);
  const card = cardInputOf(puzzle);
  if (!(card !== null ? loadFromCard(puzzle, card, input, room) : loadBuiltIn(puzzle, input, room)))
    return 0;
  return input;
}

/** The length of the input that `loadInput` has put at an address. */
export function lengthOf(input: usize): i32 {
  return changetype<ArrayBuffer>(input).byteLength;
}

function loadFromCard(puzzle: Puzzle, card: CardInput, input: usize, room: u32): bool {
  const reader = openPath(card.path);
  if (reader === null) return refuse(Outcome.Input, sdErrorMessage());
  const decoder = new Decoder(reader, input, room, puzzle.isAsSaved);
  const problem = decoder.run();
  if (problem !== null) {
    report().inputLine = decoder.problemLine;
    return refuse(Outcome.Input, problem);
  }
  if (decoder.length > room) return refuse(Outcome.Memory, NO_ROOM);
  card.know(decoder.crc);
  writeHeader(input - HEADER_BYTES, idof<ArrayBuffer>(), decoder.length);
  return true;
}

function loadBuiltIn(puzzle: Puzzle, input: usize, room: u32): bool {
  const bytes = <u32>puzzle.inputBytes;
  if (puzzle.hasNoInput) {
    return refuse(Outcome.Input, `There is no input. Save it as ${usualPathOf(puzzle)}.`);
  }
  if (bytes > room) return refuse(Outcome.Memory, NO_ROOM);
  writeHeader(input - HEADER_BYTES, idof<ArrayBuffer>(), bytes);
  if (puzzle.input !== 0 && !loadsOnDemand()) {
    inflate(puzzle.input, input);
    return true;
  }
  if (!filesAvailable()) return refuse(Outcome.Input, canLoadSolvers() ? NO_INPUTS : NO_SOLVERS);
  if (!loadFile(puzzle.inputFile, input, bytes)) return false;
  return crc32(input, bytes) === puzzle.inputCrc || refuse(Outcome.Input, DAMAGED_ROM);
}

function loadFile(id: i32, target: usize, bytes: u32): bool {
  const problem = tryReadRom(target, fileStart(id), bytes);
  return problem === null || refuse(Outcome.Input, problem);
}

/** The report holds only its address, which would not keep it alive. */
let refusal = "";

function refuse(outcome: Outcome, message: string): bool {
  refusal = message;
  report().outcome = outcome;
  report().message = changetype<usize>(refusal);
  return false;
}

// What the menu does with the SD card at power-on, and after a run.

import { filesAvailable } from "../../files/probe";
import { SdError } from "../../files/sd/error";
import { mountedVolume } from "../../files/sd/volume";
import { report } from "../../runtime/report";
import { Autorun, archive, Puzzle } from "../archive";
import { Result } from "../results";
import { cardInputOf, findInputs } from "./inputs";
import { restoreAll } from "./restore";
import { saveResult } from "./save";
import { noteFailure, problem, problemText } from "./status";

let isMounted = false;

export function hasCard(): bool {
  return isMounted;
}

export function openCard(): void {
  // First, since card commands must not come after the flashcart's driver has started.
  if (archive().hasFiles || archive().puzzle(0).input === 0) filesAvailable();
  isMounted = mountedVolume() !== null;
  if (!isMounted) {
    noteFailure();
    return;
  }
  findInputs();
  if (archive().autorun === Autorun.Nothing) restoreAll();
}

/** Whether the next save must first check the whole card, which may take seconds. */
export function isCheckDue(): bool {
  return isMounted && problem === SdError.None && !mountedVolume()!.isSound;
}

/** Saves the result if it has answers, and tells the host about the card. */
export function keepResult(puzzle: Puzzle, result: Result): void {
  const isHopeless = problem === SdError.Damaged || !isMounted;
  const isSaved = result.isSolved && !isHopeless && saveResult(puzzle, result);
  const input = cardInputOf(puzzle);
  const path = input === null ? 0 : changetype<usize>(input.path);
  report().setCard(path, isSaved, problem, changetype<usize>(problemText));
}

// Which puzzles take their input from the SD card: those with a file in /tinsel/inputs, and those
// for which one has been picked.

import { Entries, Node } from "../../files/sd/directory";
import { SdError, sdError } from "../../files/sd/error";
import { compareNames } from "../../files/sd/names";
import { findPath, openPath } from "../../files/sd/reader";
import { mountedVolume } from "../../files/sd/volume";
import { archive, Puzzle } from "../archive";
import { crc32 } from "../checksums";
import { Chunks } from "./chunks";
import { MAX_INPUT_BYTES } from "./decode";
import { noteFailure } from "./status";

export const HOME: string = "/tinsel/";
const INPUTS = "/tinsel/inputs";
const EXTENSION = ".txt";
const DAY = "day";

/** The lower a name's rank, the closer it is to 01.txt. */
const RANK_UNPADDED = 1;
const RANK_DAY = 2;
const RANK_SECOND_EXTENSION = 4;
const RANK_FOLDER = 8;
const RANK_PICKED = -1;
const NO_MATCH = i32.MAX_VALUE;

@final
export class CardInput {
  /** Of the file as it is saved. It means nothing until it is known. */
  crc: u32 = 0;
  private isKnown: bool = false;

  constructor(
    readonly path: string,
    readonly size: u32,
    readonly rank: i32 = RANK_PICKED,
  ) {}

  get isPicked(): bool {
    return this.rank === RANK_PICKED;
  }

  know(crc: u32): void {
    this.crc = crc;
    this.isKnown = true;
  }

  /** Whether these are the file's bytes. The first call reads it. */
  hasCrc(crc: u32): bool {
    const reader = !this.isKnown && this.size <= MAX_INPUT_BYTES ? openPath(this.path) : null;
    if (reader !== null) {
      const chunks = new Chunks(reader);
      this.crc = 0;
      while (chunks.next()) this.crc = crc32(chunks.address, chunks.length, this.crc);
      this.isKnown = !chunks.hasFailed;
    }
    return this.isKnown && this.crc === crc;
  }
}

const inputs = new StaticArray<CardInput | null>(archive().count);

export function cardInputOf(puzzle: Puzzle): CardInput | null {
  return inputs[puzzle.index];
}

export function setCardInput(puzzle: Puzzle, input: CardInput | null): void {
  inputs[puzzle.index] = input;
}

export function isOnSample(puzzle: Puzzle): bool {
  return puzzle.isSample && cardInputOf(puzzle) === null;
}

export function inputSizeOf(puzzle: Puzzle): i32 {
  const input = cardInputOf(puzzle);
  return input === null ? puzzle.inputBytes : min(input.size, <u32>i32.MAX_VALUE);
}

export function usualPathOf(puzzle: Puzzle): string {
  return `${INPUTS}/${puzzle.id}${EXTENSION}`;
}

/** Looks through /tinsel/inputs, and leaves alone the inputs that were picked. */
export function findInputs(): void {
  const folder = findPath(INPUTS);
  if (folder === null) {
    if (sdError() !== SdError.NotFound && sdError() !== SdError.NotDirectory) noteFailure();
  } else if (folder.isDirectory) {
    searchGroup(folder, `${HOME}${folder.name}/`, "");
  }
}

/** `group` is what ids have before a puzzle's name, such as "2024/". A lone solver's has nothing. */
function searchGroup(folder: Node, path: string, group: string): void {
  const members: i32[] = [];
  for (let index = 0; index < archive().count; index++) {
    const puzzle = archive().puzzle(index);
    const start = puzzle.id.indexOf("/") + 1;
    if (start !== group.length || puzzle.isPinned) continue;
    if (compareNames(puzzle.id.substring(0, start), group) === 0) members.push(index);
  }
  const entries = new Entries(mountedVolume()!, folder.cluster);
  while (entries.next()) {
    const node = entries.node();
    if (node.name.startsWith(".")) continue;
    if (node.isDirectory && group.length === 0)
      searchGroup(node, `${path}${node.name}/`, `${node.name}/`);
    const name = new FileName(node);
    for (let at = 0; at < members.length; at++) {
      const puzzle = archive().puzzle(members[at]);
      const rank = name.rankFor(puzzle.id, group.length);
      const rival = cardInputOf(puzzle);
      if (rank >= (rival === null ? NO_MATCH : rival.rank)) continue;
      const file = node.isDirectory ? firstFileIn(node) : node;
      if (file === null) continue;
      const inner = node.isDirectory ? `${node.name}/${file.name}` : file.name;
      setCardInput(puzzle, new CardInput(path + inner, file.size, rank));
    }
  }
  if (entries.hasFailed) noteFailure();
}

/** A name without its extensions, and the day that it stands for. */
@final
class FileName {
  private stem: string;
  private rank: i32 = 0;
  private day: i32 = -1;

  constructor(node: Node) {
    let stem = node.name;
    let extensions = 0;
    for (; extensions < 2 && !node.isDirectory; extensions++) {
      const end = max(stem.length - EXTENSION.length, 0);
      if (compareNames(stem.substring(end), EXTENSION) !== 0) break;
      stem = stem.substring(0, end);
    }
    this.stem = stem;
    if (extensions === 0) this.rank = node.isDirectory ? RANK_FOLDER : NO_MATCH;
    if (extensions === 2) this.rank = RANK_SECOND_EXTENSION;
    this.day = numberFrom(stem, this.saysDay ? DAY.length : 0);
  }

  private get saysDay(): bool {
    return compareNames(this.stem.substring(0, DAY.length), DAY) === 0;
  }

  /** The puzzle's name begins at `start` in its id. */
  rankFor(id: string, start: i32): i32 {
    const day = numberFrom(id, start);
    if (this.rank === NO_MATCH || (day >= 0 && day !== this.day)) return NO_MATCH;
    if (compareNames(this.stem, id.substring(start)) === 0) return this.rank;
    return day < 0 ? NO_MATCH : this.rank + (this.saysDay ? RANK_DAY : RANK_UNPADDED);
  }
}

/** The number of up to four digits with which the text ends, from `start` on, or -1. */
function numberFrom(text: string, start: i32): i32 {
  if (start >= text.length || text.length - start > 4) return -1;
  let value = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (<u32>digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** As on the host, a puzzle's folder stands for its first file by name. */
function firstFileIn(folder: Node): Node | null {
  let first: Node | null = null;
  const entries = new Entries(mountedVolume()!, folder.cluster);
  while (entries.next()) {
    const node = entries.node();
    if (node.isDirectory || node.name.startsWith(".")) continue;
    if (first === null || node.name < first.name) first = node;
  }
  if (entries.hasFailed) noteFailure();
  return first;
}

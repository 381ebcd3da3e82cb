// The files that a program sees: its input, those packed with it, and those that it has written.
// tools/toolchain/typescript/project/data-files.ts chooses what is packed.

import {
  BASE_FOLDERS,
  card,
  INPUT_PATHS,
  MISSING_NAMES,
  NAMES_INPUT,
  PACKED_PATHS,
  PACKED_TEXTS,
  RIVALS,
  WORKING_FOLDER,
} from "tinsel:project";
import { refuse } from "../kernel/exceptions";
import { addNote, decodeInput, inputSize, isInputGiven, stopForInput } from "../kernel/host";
import { newObject } from "../kernel/objects";
import { findText } from "../kernel/strings/search";
import { codeAt } from "../layout/text";
import { missingFile } from "./errors";
import { after, nameOf, resolvePath, startsWith } from "./locations";
import { atEnd } from "./run";

export const STANDARD_INPUT = "/dev/stdin";
const CARD_FOLDER = "/sd/";
const EXAMPLE_WORDS = ["example", "sample", "test", "demo", "small"];
const SOURCE_ENDINGS = [".json", ".md", ".js", ".ts"];

const written: Record<string, string> = newObject(null);
/** The path that the input was first read by. */
let inputTaker: string | undefined;
let firstPackedRead: string | undefined;

function isOnCard(path: string): boolean {
  return startsWith(`${path}/`, CARD_FOLDER);
}

function placeIn(list: string[], wanted: string): number {
  let at = list.length - 1;
  while (at >= 0 && list[at] !== wanted) at--;
  return at;
}

/** `word` is in lower case, and the name in any. */
function mentions(name: string, word: string): boolean {
  for (let start = 0; start + word.length <= name.length; start++) {
    let at = 0;
    while (at < word.length && (codeAt(name, start + at) | 0x20) === codeAt(word, at)) at++;
    if (at === word.length) return true;
  }
  return false;
}

function mentionsAny(name: string, words: string[]): boolean {
  for (let i = 0; i < words.length; i++) if (mentions(name, words[i])) return true;
  return false;
}

function hasGivenInput(): boolean {
  return inputSize() > 0 && isInputGiven();
}

/** The path as the build knew it, trying each folder that it may be meant from. */
function locate(path: string): string {
  const absolute = resolvePath(WORKING_FOLDER, path);
  const isNear = path[0] === "/" && startsWith(absolute, `${WORKING_FOLDER}/`);
  const near = isNear ? after(absolute, WORKING_FOLDER.length + 1) : path;
  for (let i = 0; i < BASE_FOLDERS.length && written[absolute] === undefined; i++) {
    const candidate = resolvePath(BASE_FOLDERS[i], near);
    if (placeIn(INPUT_PATHS, candidate) >= 0 || placeIn(PACKED_PATHS, candidate) >= 0)
      return candidate;
  }
  return absolute;
}

/** Whether the input may take the place of a file that the build did not find. */
function isMeantAsInput(name: string): boolean {
  for (let i = 0; i < SOURCE_ENDINGS.length; i++) {
    const ending = SOURCE_ENDINGS[i];
    if (name.length > ending.length && findText(name, ending, name.length - ending.length) >= 0)
      return false;
  }
  if (!NAMES_INPUT && (inputTaker === undefined || nameOf(inputTaker) === name)) return true;
  if (mentionsAny(name, EXAMPLE_WORDS)) return false;
  return mentions(name, "input") || placeIn(MISSING_NAMES, name) < 0;
}

function takeInput(path: string, isInDoubt: boolean): string {
  if (inputTaker !== undefined && inputTaker !== path) {
    addNote(`The input took the place of both ${nameOf(inputTaker)} and ${nameOf(path)}.`);
  } else if (isInDoubt) {
    addNote(`The program names several files. The input took the place of ${nameOf(path)}.`);
  }
  inputTaker ??= path;
  return decodeInput(inputSize());
}

function noteUnreadInput(): void {
  if (inputTaker !== undefined) return;
  addNote(`The program never read the input that it was given. It read ${firstPackedRead}.`);
}

function readPacked(path: string, index: number): string {
  const isRival = index < RIVALS && (inputTaker ?? path) === path;
  if (isRival && hasGivenInput()) return takeInput(path, true);
  const text = PACKED_TEXTS[index];
  if (text === null) stopForInput(`${path} is too large to be packed, or is not text.`);
  if (firstPackedRead === undefined && hasGivenInput()) atEnd(noteUnreadInput);
  firstPackedRead ??= nameOf(path);
  return text as string;
}

export function readText(path: string): string {
  if (path === STANDARD_INPUT || path === "/dev/fd/0") {
    if (inputSize() === 0 || (!isInputGiven() && INPUT_PATHS.length > 0)) {
      stopForInput("The program reads standard input. Give it an INPUT.");
    }
    inputTaker ??= STANDARD_INPUT;
    return decodeInput(inputSize());
  }
  if (card !== undefined && isOnCard(path)) return card.read(path);
  const located = locate(path);
  if (written[located] !== undefined) return written[located];
  if (placeIn(INPUT_PATHS, located) >= 0 && inputSize() > 0)
    return takeInput(INPUT_PATHS[0], false);
  const index = placeIn(PACKED_PATHS, located);
  if (index >= 0) return readPacked(located, index);

  const name = nameOf(located);
  const isInput = isMeantAsInput(name);
  if (isInput && hasGivenInput()) return takeInput(located, INPUT_PATHS.length + RIVALS > 0);
  if (placeIn(MISSING_NAMES, name) >= 0 && !mentions(isInput ? name : "", "input")) {
    throw missingFile(path, "open");
  }
  const advice = isInput ? "Give it as INPUT." : "Write its name out in the program.";
  stopForInput(`The program reads ${path}, which was not found when it was built. ${advice}`);
  return "";
}

/** But for the SD card, a file may be written anywhere, so there is no folder to make. */
export function makeFolder(path: string, isRecursive: boolean): void {
  if (card !== undefined && isOnCard(path)) card.makeFolder(path, isRecursive);
}

export function listFolder(path: string): string[] {
  if (card !== undefined && isOnCard(path)) return card.list(path);
  refuse("readdirSync is supported only for the SD card, under /sd");
  return [];
}

export function isFolder(path: string): boolean {
  if (card !== undefined && isOnCard(path)) return card.hasFolder(path);
  const folder = `${resolvePath(WORKING_FOLDER, path)}/`;
  const lists = [BASE_FOLDERS, INPUT_PATHS, PACKED_PATHS];
  for (let i = 0; i < lists.length; i++) {
    for (let at = 0; at < lists[i].length; at++) {
      const known = i === 0 ? `${lists[i][at]}/` : lists[i][at];
      if (startsWith(known, folder)) return true;
    }
  }
  return false;
}

export function exists(path: string): boolean {
  if (card !== undefined && isOnCard(path)) return card.has(path);
  const located = locate(path);
  const name = nameOf(located);
  if (written[located] !== undefined || isFolder(path)) return true;
  if (placeIn(INPUT_PATHS, located) >= 0 || placeIn(PACKED_PATHS, located) >= 0) return true;
  if (isMeantAsInput(name) && hasGivenInput()) return true;
  if (placeIn(MISSING_NAMES, name) < 0 && !mentions(name, "input")) {
    refuse(`Whether ${path} exists was not known when the program was built`);
  }
  return false;
}

/** But for the SD card, a file lasts only as long as the run. */
export function writeText(path: string, text: string, isAppended: boolean): void {
  if (card !== undefined && isOnCard(path)) {
    card.write(path, text, isAppended);
    return;
  }
  const located = locate(path);
  const isKnown = written[located] !== undefined || placeIn(PACKED_PATHS, located) >= 0;
  written[located] = isAppended && isKnown ? readText(path) + text : text;
  addNote(`The program wrote ${nameOf(located)}, which lasted only as long as the run.`);
}

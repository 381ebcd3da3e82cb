// How a solver takes its input, and so which form of it goes on the cartridge.

import { contentKey } from "../../base/cache.js";
import type { CompileRequest } from "../compile/request.js";
import { type Intake, openProject } from "../typescript/project/index.js";
import { areUnchanged } from "../typescript/project/reader.js";
import { projectFingerprint } from "./fingerprint.js";
import { languageOf } from "./language.js";
import { encodeSettings, type Settings } from "./settings.js";
import { keep, recall } from "./shelf.js";

export interface Input {
  /** Decoded and tidied. It is empty for a program that was given none. */
  bytes: Uint8Array;
  /** Only decoded, and with LF line ends. */
  saved?: Uint8Array;
  isSample: boolean;
  /** The user gave no input, and this is the file that the program names. */
  isNamed?: boolean;
  /** The user has given this very input, so one on an SD card does not take its place. */
  isPinned?: boolean;
  /** There is none: an SD card must supply it. */
  hasNoInput?: boolean;
}

const SHELF = "intake";
/** src/js/kernel/host.ts looks for this among the settings. */
const NAMED = "*named=\n";

/** Undefined for AssemblyScript, which has only its argument. */
export async function intakeOf(request: CompileRequest): Promise<Intake | undefined> {
  if ((await languageOf(request)) === "assemblyscript") return undefined;
  const key = contentKey(projectFingerprint(), request.entry, process.cwd());
  const known = recall<{ intake: Intake; dependencies: Record<string, string> }>(SHELF, key);
  if (known && areUnchanged(known.dependencies)) return known.intake;
  const { intake, dependencies } = openProject(request.entry, "solver");
  return keep(SHELF, key, { intake, dependencies }).intake;
}

/** The input and the settings, as the solver is to find them in memory. */
export function handOver(
  intake: Intake | undefined,
  { bytes, saved = bytes, isNamed }: Input,
  set?: Settings,
): { input: Uint8Array; isAsSaved: boolean; settings: string } {
  return {
    input: intake?.readsFiles ? saved : bytes,
    isAsSaved: intake?.readsFiles ?? false,
    settings: encodeSettings(set) + (isNamed ? NAMED : ""),
  };
}

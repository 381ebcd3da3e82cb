// What a project says about the language of its files.

import { dirname, join } from "node:path";
import { TinselError } from "../../../base/failure.js";
import { foldersAbove } from "../project/paths.js";
import { Reader } from "../project/reader.js";

export const LANGUAGES = ["typescript", "assemblyscript"] as const;
export type Language = (typeof LANGUAGES)[number];

export const PROJECT_FILE = "tinsel.json";
/** The editor's settings for AssemblyScript, which the first `tinsel init` wrote into a project. */
const ASSEMBLYSCRIPT_SETTINGS = /"extends"\s*:\s*\[?\s*"tinsel-ds\/tsconfig\.json"/;

/** That of the nearest project that a folder lies in, if it has one. */
export function declaredLanguage(start: string, reader = new Reader()): Language | undefined {
  for (const folder of foldersAbove(start)) {
    const path = join(folder, PROJECT_FILE);
    const text = reader.text(path);
    if (text !== undefined) return readLanguage(path, text);
    const settings = [join(folder, "tsconfig.json"), join(folder, "src", "tsconfig.json")];
    if (settings.some((name) => ASSEMBLYSCRIPT_SETTINGS.test(reader.text(name) ?? ""))) {
      return "assemblyscript";
    }
    if (dirname(folder).endsWith("node_modules")) break;
  }
  return undefined;
}

function readLanguage(path: string, text: string): Language {
  const refuse = (problem: string) => new TinselError("input", `${path}: ${problem}`);
  let language: Language;
  try {
    language = JSON.parse(text)?.language;
  } catch (error) {
    throw refuse((error as Error).message);
  }
  if (LANGUAGES.includes(language)) return language;
  throw refuse('"language" must be "typescript" or "assemblyscript".');
}

// Writes "tinsel:project", from which src/js/node learns about the program that it serves.
// src/js/node/project.d.ts says what each export is.

import { takesPath } from "./arguments.js";
import type { DataFiles } from "./data-files.js";
import { LIBRARY_SCHEME } from "./modules.js";
import { type Needs, needsOf, OPTIONAL_PARTS } from "./needs.js";
import { devicePath } from "./paths.js";
import { FORMS, type Form } from "./root.js";
import type { Survey } from "./survey.js";

export interface Facts {
  form: Form;
  readsFiles: boolean;
  main: string;
  survey: Survey;
  files: DataFiles;
}

export function factsText({ form, readsFiles, main, survey, files }: Facts): string {
  const values = {
    FORM: FORMS.indexOf(form),
    READS_FILES: readsFiles,
    TAKES_PATH: readsFiles && takesPath(survey.files),
    MAIN_PATH: devicePath(main),
    WORKING_FOLDER: devicePath(process.cwd()),
    SILENCE_NOTE: silenceNote([...survey.main.exports.keys()]),
    BASE_FOLDERS: files.bases.map(devicePath),
    INPUT_PATHS: files.inputs.map(devicePath),
    PACKED_PATHS: [...files.packed.keys()].map(devicePath),
    PACKED_TEXTS: [...files.packed.values()],
    RIVALS: files.rivals,
    MISSING_NAMES: files.missingNames,
    NAMES_INPUT: files.namesInput,
  };
  const needs = needsOf(survey);
  const parts = Object.entries(OPTIONAL_PARTS).map(([name, file]) =>
    needs[name as keyof Needs]
      ? `export { ${name} } from "${LIBRARY_SCHEME}node/${file}";`
      : `export const ${name} = undefined;`,
  );
  const constants = Object.entries(values).map(
    ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
  );
  return [...parts, ...constants, ""].join("\n");
}

function silenceNote(exports: string[]): string {
  if (exports.length === 0) return "The program printed nothing.";
  const names = exports.map((name) => (name === "default" ? "a default" : name)).join(", ");
  return `The program printed nothing. It exports ${names}, but Tinsel calls only part1 and part2.`;
}

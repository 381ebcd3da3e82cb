// Writes "tinsel:project", from which src/js/node learns about the program that it serves.
// src/js/node/project.d.ts says what each export is.

import type { DataFiles } from "./data-files.js";
import { devicePath } from "./paths.js";
import { FORMS, type Form } from "./root.js";

export interface Facts {
  form: Form;
  readsFiles: boolean;
  main: string;
  exports: string[];
  files: DataFiles;
}

export function factsText({ form, readsFiles, main, exports, files }: Facts): string {
  const values = {
    FORM: FORMS.indexOf(form),
    READS_FILES: readsFiles,
    MAIN_PATH: devicePath(main),
    WORKING_FOLDER: devicePath(process.cwd()),
    SILENCE_NOTE: silenceNote(exports),
    BASE_FOLDERS: files.bases.map(devicePath),
    INPUT_PATH: files.inputFile ? devicePath(files.inputFile) : "",
    PACKED_PATHS: [...files.packed.keys()].map(devicePath),
    PACKED_TEXTS: [...files.packed.values()],
  };
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join("");
}

function silenceNote(exports: string[]): string {
  if (exports.length === 0) return "The program printed nothing.";
  const names = exports.map((name) => (name === "default" ? "a default" : name)).join(", ");
  return `The program printed nothing. It exports ${names}, but Tinsel calls only part1 and part2.`;
}

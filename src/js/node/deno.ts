// The global `Deno`, as far as a script needs it to get its input.

import { Value } from "../layout/types";
import { pathOf, textOfData } from "./contents";
import { readText, writeText } from "./disk";
import { bytesOfText } from "./encoding";
import { argv, cwd, env, exit } from "./process";
import { print, Stream } from "./run";
import { later } from "./tasks";

function writeOutput(bytes: Uint8Array): number {
  print(Stream.Output, textOfData(bytes));
  return bytes.length;
}

/** @builtin */
export const Deno = {
  args: argv.length > 2 ? [argv[2]] : [],
  cwd,
  exit,
  env: { get: (name: string): string | undefined => env[name] },
  stdout: { writeSync: writeOutput, write: async (bytes: Uint8Array) => writeOutput(bytes) },
  readTextFileSync: (file: Value): string => readText(pathOf(file)),
  readTextFile: (file: Value): Promise<string> => later(() => readText(pathOf(file))),
  readFileSync: (file: Value): Uint8Array => bytesOfText(readText(pathOf(file))),
  readFile: (file: Value): Promise<Uint8Array> => later(() => bytesOfText(readText(pathOf(file)))),
  writeTextFileSync: (file: Value, text: string): void => writeText(pathOf(file), text, false),
  writeTextFile: (file: Value, text: string): Promise<void> =>
    later(() => writeText(pathOf(file), text, false)),

  /** As under `deno run`, a test is not run. */
  test(): void {},
};

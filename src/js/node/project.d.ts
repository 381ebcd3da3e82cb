// What tools/toolchain/typescript/project/facts.ts writes for each program.

declare module "tinsel:project" {
  /** 0 for a script, 1 for a solver's module, and 2 for a free-standing program. */
  export const FORM: number;
  /** Whether it can read files or standard input, and so has its input as it was saved. */
  export const READS_FILES: boolean;
  /** Whether it has no way to name its input but `process.argv`. */
  export const TAKES_PATH: boolean;
  export const MAIN_PATH: string;
  export const WORKING_FOLDER: string;
  /** What to say if it prints nothing. */
  export const SILENCE_NOTE: string;

  // These are as in `DataFiles`.
  export const BASE_FOLDERS: string[];
  export const INPUT_PATHS: string[];
  export const PACKED_PATHS: string[];
  export const PACKED_TEXTS: (string | null)[];
  export const RIVALS: number;
  export const MISSING_NAMES: string[];
  export const NAMES_INPUT: boolean;

  // Each of these is large, and is undefined unless the program's text shows a need for it.
  export const bufferOfText: ((text: string) => { toString(encoding: string): string }) | undefined;
  export const showObject: ((value: unknown, letter: string) => string) | undefined;
  export const fillTemplate: ((values: unknown[]) => void) | undefined;
  export const toJson: ((value: unknown) => string | undefined) | undefined;
  export const card:
    | {
        has(path: string): boolean;
        hasFolder(path: string): boolean;
        makeFolder(path: string, isRecursive: boolean): void;
        list(path: string): string[];
        read(path: string): string;
        write(path: string, text: string, isAppended: boolean): void;
      }
    | undefined;
}

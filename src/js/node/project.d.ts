// What tools/toolchain/typescript/project/facts.ts writes for each program.

declare module "tinsel:project" {
  /** 0 for a script, 1 for a solver's module, and 2 for a free-standing program. */
  export const FORM: number;
  /** Whether it can read files or standard input, and so has its input as it was saved. */
  export const READS_FILES: boolean;
  export const MAIN_PATH: string;
  export const WORKING_FOLDER: string;
  /** What to say if it prints nothing. */
  export const SILENCE_NOTE: string;
  /** The folders that a relative path may be meant from. */
  export const BASE_FOLDERS: string[];
  /** The file that it names as its input, if there is one, or else "". */
  export const INPUT_PATH: string;
  export const PACKED_PATHS: string[];
  export const PACKED_TEXTS: string[];
}

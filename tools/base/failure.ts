export type FailureKind = "input" | "compile" | "trap" | "memory" | "stack" | "timeout";

/** A place in TypeScript source. */
export interface SourcePlace {
  function?: string;
  file: string;
  line: number;
}

export interface FailureDetails {
  /** The line of the input for `input` failures, and of the source for the others. */
  line?: number;
  file?: string;
  function?: string;
}

/** A failure that the user can act on. The CLI prints it and exits with status 1. */
export class TinselError extends Error {
  override name = "TinselError";
  readonly kind: FailureKind;
  readonly line?: number;
  readonly file?: string;
  readonly function?: string;

  constructor(kind: FailureKind, message: string, details: FailureDetails = {}) {
    super(message);
    this.kind = kind;
    this.line = details.line;
    this.file = details.file;
    this.function = details.function;
  }

  toJSON(): { kind: FailureKind; message: string } & FailureDetails {
    const { kind, message, line, file } = this;
    return { kind, message, line, file, function: this.function };
  }
}

/** An `input` failure whose message names its line. */
export function lineError(line: number, problem: string): TinselError {
  return new TinselError("input", `Line ${line}: ${problem}`, { line });
}

/** Wrong usage of a command. The CLI exits with status 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

const BLOCKED = "a file is in the place of one of its folders";
const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: BLOCKED,
  EEXIST: BLOCKED,
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
};

/** A file system's error in plain words. `action` is such as "read input.txt". */
export function fileError(action: string, error: unknown): TinselError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new TinselError("input", `Cannot ${action}: ${FILE_PROBLEMS[code] ?? message}.`);
}

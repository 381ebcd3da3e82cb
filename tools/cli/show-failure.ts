import { CommanderError } from "commander";
import { TinselError, UsageError } from "../base/failure.js";
import { clearProgress } from "./progress.js";

/** Prints a failure that the user can act on, and returns its exit status. Throws any other. */
export function showFailure(error: unknown, json = false): number {
  clearProgress();
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const isFileError = error instanceof Error && "syscall" in error;
  const failure = isFileError ? new TinselError("input", error.message) : error;
  if (!(failure instanceof TinselError || failure instanceof UsageError)) throw error;
  if (json) {
    const usage = { kind: "input", message: failure.message };
    console.log(JSON.stringify({ error: failure instanceof TinselError ? failure : usage }));
  }
  const label = failure instanceof TinselError ? `Error (${failure.kind})` : "Error";
  console.error(`${label}: ${failure.message}`);
  return failure instanceof UsageError ? 2 : 1;
}

// Runs commands as a user does: in processes of their own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { writeWhole } from "../../tools/base/cache.js";
import { packagePath } from "../../tools/base/paths.js";
import { scratchFolder } from "../scratch.js";

export const CLI = packagePath("bin", "tinsel.js");
const PATIENCE = { timeout: 280_000 };

/** Starts a process, which ends with the test at the latest. */
export function start(command: string, args: string[], { input = "", env = {}, ...options } = {}) {
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  // A command may exit before it has read its input.
  child.stdin.on("error", () => {}).end(input);
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  onTestFinished(() => {
    child.kill();
  });
  const prints = (pattern: RegExp) =>
    expect.poll(() => output.stdout + output.stderr, PATIENCE).toMatch(pattern);
  return { child, output, ended, prints };
}

export function startTinsel(args: string[], options = {}) {
  return start(process.execPath, [CLI, ...args], options);
}

export function tinsel(args: string[], options = {}) {
  return startTinsel(args, options).ended;
}

/** With --json, standard output holds one JSON value and nothing else. */
export async function tinselJson(args: string[], options = {}) {
  const { status, stdout } = await tinsel([...args, "--json"], options);
  return { status, json: JSON.parse(stdout) };
}

/** A scratch folder that holds these files. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = scratchFolder();
  for (const [path, contents] of Object.entries(files)) writeWhole(join(folder, path), contents);
  return folder;
}

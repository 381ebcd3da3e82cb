import { join } from "node:path";
import { expect, inject } from "vitest";
import { start } from "../cli/process.js";

/** The folder in which the tarball is installed. */
export const installed: string = inject("installed");

export function startInstalled(cwd: string, ...args: string[]) {
  const cli = join(installed, "node_modules", ".bin", "tinsel");
  return start(process.execPath, [cli, ...args], { cwd });
}

/** Runs a line in a shell, and returns its standard output. It must succeed. */
export async function shell(cwd: string, line: string): Promise<string> {
  const { status, stdout, stderr } = await start(line, [], { cwd, shell: true }).ended;
  expect(status, `${line}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

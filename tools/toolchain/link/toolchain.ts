// clang and lld, as Zig's one executable carries them.

import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { TinselError } from "../../base/failure.js";

const MAX_MESSAGE_CHARACTERS = 2000;

function zigPath(): string {
  const name = `@zigc/${process.platform}-${process.arch}`;
  try {
    const folder = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
    return join(folder, "bin", process.platform === "win32" ? "zig.exe" : "zig");
  } catch {
    const advice = "Install again, without --omit=optional.";
    throw new TinselError("compile", `The C compiler, ${name}, is not installed. ${advice}`);
  }
}

/** Runs a tool in a folder of its own that holds `files`, and returns the `output` it writes. */
export async function runTool(
  tool: "clang" | "ld.lld",
  args: string[],
  files: Record<string, string | Uint8Array>,
): Promise<Uint8Array> {
  const zig = zigPath();
  const folder = mkdtempSync(join(tmpdir(), "tinsel-"));
  try {
    for (const [name, contents] of Object.entries(files))
      writeFileSync(join(folder, name), contents);
    await promisify(execFile)(zig, [tool, ...args, "-o", "output"], { cwd: folder });
    return readFileSync(join(folder, "output"));
  } catch (error) {
    const { stderr, message } = error as { stderr?: string; message: string };
    const text = (stderr || message).replaceAll("ld.lld: error: ", "").trim();
    throw new TinselError("compile", `${tool} failed: ${text.slice(0, MAX_MESSAGE_CHARACTERS)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

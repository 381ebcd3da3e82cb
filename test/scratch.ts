import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder, with a space and an accent in its name, that lasts as long as the test. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tinsel é ")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

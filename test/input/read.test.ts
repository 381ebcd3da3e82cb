import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readInput, readLimited } from "../../tools/workbench/input/read.js";
import { scratchFolder } from "../scratch.js";

test("a file is read and decoded, whatever its path", async () => {
  const path = join(scratchFolder(), "día 1.txt");
  writeFileSync(path, "\uFEFF3 4\r\n", "utf16le");
  expect(Buffer.from(await readInput(path)).toString()).toBe("3 4\n");
});

test("a missing file and a folder are named", async () => {
  const folder = scratchFolder();
  await expect(readInput(join(folder, "gone.txt"))).rejects.toThrow(/gone\.txt: there is no such/);
  await expect(readInput(folder)).rejects.toThrow(/is a folder/);
});

test("an endless stream is refused", async () => {
  async function* endless() {
    for (;;) yield new Uint8Array(4096);
  }
  await expect(readLimited(endless())).rejects.toThrow(/too large/);
});

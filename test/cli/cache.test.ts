import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readCache, writeCache, writeWhole } from "../../tools/base/cache.js";
import { scratchFolder } from "../scratch.js";

test("an entry that was cut short or changed counts as missing", () => {
  const folder = scratchFolder();
  vi.stubEnv("TINSEL_CACHE", folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  writeCache("shelf", "key", Buffer.from("contents"));
  expect(String(readCache("shelf", "key"))).toBe("contents");
  const path = join(folder, "shelf", "key");
  const whole = readFileSync(path);
  for (const damaged of ["", whole.subarray(0, -1), Buffer.from(whole).fill(0, whole.length - 1)]) {
    writeFileSync(path, damaged);
    expect(readCache("shelf", "key")).toBeUndefined();
  }
});

test("a file that cannot be written is named, and leaves nothing behind", () => {
  const folder = scratchFolder();
  writeWhole(join(folder, "rom.nds", "inside"), "");
  expect(() => writeWhole(join(folder, "rom.nds"), "rom")).toThrow(/Cannot write .*rom\.nds: /);
  expect(readdirSync(folder)).toEqual(["rom.nds"]);
});

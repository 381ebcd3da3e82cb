import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { contentKey, readCache, writeCache, writeWhole } from "../../tools/base/cache.js";
import { scratchFolder } from "../scratch.js";
import { tinsel, tinselJson } from "./process.js";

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

function useCache(limit) {
  const folder = scratchFolder();
  vi.stubEnv("TINSEL_CACHE", folder);
  vi.stubEnv("TINSEL_CACHE_LIMIT", limit);
  onTestFinished(() => void vi.unstubAllEnvs());
  return folder;
}

test("past its limit the cache drops what was used longest ago", () => {
  const folder = useCache("10KB");
  const keys = ["a", "b", "c", "d"].map((name) => contentKey(name));
  for (const [age, key] of keys.slice(0, 3).entries()) {
    writeCache("shelf", key, Buffer.alloc(3000));
    utimesSync(join(folder, "shelf", key), age, age);
  }
  readCache("shelf", keys[0]);
  writeCache("shelf", keys[3], Buffer.alloc(3000));
  expect(keys.map((key) => readCache("shelf", key) !== undefined)).toEqual([
    true,
    false,
    true,
    true,
  ]);
});

test("tinsel cache shows the cache, and clears its entries and nothing else", async () => {
  const folder = useCache("1.5 GB");
  writeCache("shelf", contentKey("a"), Buffer.alloc(968));
  const others = [
    join(folder, "shelf", "notes.txt"),
    join(folder, "photos", `${contentKey("b")}.png`),
  ];
  for (const path of others) writeWhole(path, "mine");
  expect((await tinsel(["cache"])).stdout).toContain(`${folder}: `);
  const { json } = await tinselJson(["cache", "clear"]);
  expect(json).toMatchObject({ folder, clearedBytes: 1000, limitBytes: 1.5 * 2 ** 30 });
  expect(readCache("shelf", contentKey("a"))).toBeUndefined();
  expect(others.map((path) => readFileSync(path, "utf8"))).toEqual(["mine", "mine"]);
});

test("a limit that is no size is refused", () => {
  useCache("lots");
  expect(() => writeCache("shelf", "key", Buffer.alloc(1))).toThrow(/TINSEL_CACHE_LIMIT.*"lots"/);
});

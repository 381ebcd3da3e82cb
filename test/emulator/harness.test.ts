import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { bootRom, EMULATOR_NAMES, type EmulatorName } from "../../tools/emulator/index.js";
import { matchScreenshot } from "../../tools/emulator/picture.js";
import { assemble } from "../../tools/toolchain/link/clang.js";
import { Elf } from "../../tools/toolchain/link/elf.js";
import { packRom } from "../../tools/toolchain/pack/rom.js";
import { pixelsOf } from "../graphics/model.js";
import { scratchFolder } from "../scratch.js";

const COUNTER = 0x02100000;
const KEYS = COUNTER + 4;
const NO_KEYS = 0x3ff;
const [RED, BLUE] = [0x001f, 0x7c00];
const BRANCH_TO_ITSELF = Uint8Array.of(0xfe, 0xff, 0xff, 0xea);

let rom: Uint8Array;
beforeAll(async () => {
  const object = await assemble("arm9", readFileSync(new URL("plain.s", import.meta.url), "utf8"));
  const arm9 = Buffer.concat([Buffer.alloc(0x800), new Elf(object).section(".text")]);
  rom = packRom({ arm9, arm7: BRANCH_TO_ITSELF, title: "Plain" });
});

async function boot(emulator?: EmulatorName) {
  const ds = await bootRom(rom, { emulator });
  onTestFinished(() => ds.close());
  return ds;
}

describe.each(EMULATOR_NAMES)("in %s", (emulator) => {
  test("a foreign ROM steps frame by frame, with its memory, keys and screens in view", async () => {
    const ds = await boot(emulator);
    expect([ds.frame, ds.readU32(COUNTER)]).toEqual([0, 0]);
    ds.step();
    const first = ds.readU32(COUNTER);
    ds.step(2);
    expect([ds.frame, ds.readU32(COUNTER) - first, ds.readU32(KEYS)]).toEqual([3, 2, NO_KEYS]);

    const mirror = COUNTER + 0x400000;
    ds.write(mirror, Uint8Array.of(100));
    ds.hold("A");
    ds.hold("Up");
    ds.step();
    expect([ds.readU32(COUNTER), ds.readU32(KEYS)]).toEqual([101, NO_KEYS & ~0x41]);

    const colours = (["top", "bottom", "both"] as const).map((screen) => [
      ...new Set(pixelsOf(ds.screenshot(screen))),
    ]);
    expect(colours).toEqual([[RED], [BLUE], [RED, BLUE]]);

    expect(ds.runUntil(() => ds.readU32(COUNTER) === 103, 1)).toBe(true);
    expect(ds.frame).toBe(6);
    expect(ds.runUntil(() => false, 0.1)).toBe(false);
    expect(ds.frame).toBe(12);
  });
});

test("neither emulator prints anything or keeps the process alive", async () => {
  const path = join(scratchFolder(), "plain.nds");
  writeFileSync(path, rom);
  const script = `
    const { bootRom, EMULATOR_NAMES } = await import(process.argv[1]);
    for (const emulator of EMULATOR_NAMES) {
      const ds = await bootRom(process.argv[2], { emulator });
      console.log(ds.runUntil(() => ds.readU32(${COUNTER}) === 2, 1));
    }`;
  const url = (...names: string[]) => pathToFileURL(packagePath(...names)).href;
  const options = ["--import", url("bin", "typescript.js"), "--input-type=module", "-e", script];
  const args = [...options, url("tools", "emulator", "index.ts"), path];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
  expect({ stdout, stderr }).toEqual({ stdout: "true\ntrue\n", stderr: "" });
});

test("mistakes are refused by name", async () => {
  await expect(bootRom("missing.nds")).rejects.toThrow("there is no such file");
  await expect(bootRom(new Uint8Array(0x2000))).rejects.toThrow("not a DS ROM that can boot");
  await expect(bootRom(rom, { emulator: "other" as never })).rejects.toThrow("no emulator");
  const ds = await boot();
  expect(() => ds.step(0.5)).toThrow("whole number");
  expect(() => ds.hold("Z" as never)).toThrow('no button "Z"');
  expect(() => ds.touch(256, 0)).toThrow("not a pixel");
  expect(() => ds.read(0x04000000, 4)).toThrow("not in main RAM");
  ds.close();
  expect(() => ds.step()).toThrow("closed");
});

test("a screenshot fails without a reference, and on one wrong pixel", () => {
  const folder = scratchFolder();
  const reference = join(folder, "screen.png");
  const picture = { width: 2, height: 1, data: new Uint8Array(8).fill(255) };
  expect(() => matchScreenshot(picture, reference)).toThrow("Wrote the missing reference");
  matchScreenshot(picture, reference);
  picture.data[5] = 0;
  expect(() => matchScreenshot(picture, reference)).toThrow("1 pixel, at (1, 0)");
  expect(existsSync(join(folder, "screen.actual.png"))).toBe(true);
});

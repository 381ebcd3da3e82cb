// Sleeping, switching off, and returning to the loader.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { MEMORY } from "../../tools/base/memory-map.js";
import { EMULATOR_NAMES, readAnswers } from "../../tools/test/index.js";
import { assemble } from "../../tools/toolchain/link/clang.js";
import { Elf } from "../../tools/toolchain/link/elf.js";
import { romOf, scripted } from "../menu/fixtures.js";
import { Player } from "../menu/player.js";
import { Fat, makeImage } from "../sd/fat.js";
import { Socket } from "../sd/socket.js";

const [STUB, MARKS] = [0x023f4000, 0x023f5000];
const POWER_OFF = 0x46464f21;
const KEYS = ["L", "R", "Select", "Start"];
const SLOTS = [scripted("a", "", ["wait:12:a", "say:1:b"]), scripted("b", "", ["spin:0:"])];

async function offerReturn(ds) {
  const source = readFileSync(new URL("return-stub.s", import.meta.url), "utf8");
  ds.write(STUB, new Elf(await assemble("arm9", source)).section(".text"));
  return () => ds.readU32(MARKS) === 9 && ds.readU32(MARKS + 4) === 7;
}

describe.each(EMULATOR_NAMES)("in %s", (emulator) => {
  test("the console sleeps under a shut lid once the run is over, and wakes", async () => {
    const player = await Player.boot(await romOf(SLOTS), "buttons", emulator);
    const { ds } = player;
    // An ARM7 that is awake overwrites its mail every frame.
    const isAsleep = () => {
      const mail = ds.readU32(MEMORY.INPUT_MAILBOX_ADDRESS) | 1;
      ds.write(MEMORY.INPUT_MAILBOX_ADDRESS, Uint8Array.of(mail));
      ds.step(2);
      return ds.readU32(MEMORY.INPUT_MAILBOX_ADDRESS) === mail;
    };
    player.press("A");
    ds.setLid(true);
    ds.step(2);
    expect(isAsleep()).toBe(false);
    player.finish(() => {});
    player.settle();
    expect(isAsleep()).toBe(true);
    ds.setLid(false);
    ds.step(32);
    expect(isAsleep()).toBe(false);
    player.run();
    expect(readAnswers(ds).part2).toBe("b");
  });

  test("the four buttons hand both CPUs to the loader, even from an endless loop", async () => {
    const player = await Player.boot(await romOf(SLOTS), "buttons", emulator);
    const hasLeft = await offerReturn(player.ds);
    for (const button of ["Right", "A"]) player.press(button);
    for (const key of KEYS.slice(1)) player.ds.hold(key);
    expect(player.ds.runUntil(hasLeft, 0.1)).toBe(false);
    player.ds.hold(KEYS[0]);
    expect(player.ds.runUntil(hasLeft, 0.1)).toBe(true);
  });
});

test("with no way back, they ask the ARM7 to switch off", async () => {
  const { ds } = await Player.boot(await romOf(SLOTS));
  for (const key of KEYS) ds.hold(key);
  const isAsked = () => ds.readU32(MEMORY.ARM7_REQUEST_ADDRESS) === POWER_OFF;
  expect(ds.runUntil(isAsked, 0.1)).toBe(true);
});

test("they wait for a change to the SD card to be whole", async () => {
  const card = Object.assign(new Socket(), { isInstant: false });
  card.image = makeImage({ tinsel: null });
  const player = await Player.boot(await romOf(SLOTS), "buttons", "desmume", { sd: card });
  const hasLeft = await offerReturn(player.ds);
  // From the first write to a FAT on, each sector takes longer than a frame.
  const { table, root } = new Fat(card.image);
  const isChanging = () =>
    card.writes.some(({ sector }) => sector * 512 >= table && sector * 512 < root);
  player.ds.hold("A");
  expect(player.ds.runUntil(isChanging, 2)).toBe(true);
  for (const key of KEYS) player.ds.hold(key);
  expect(player.ds.runUntil(hasLeft, 1)).toBe(true);
  expect(new Fat(card.image).lostClusters()).toBe(0);
});

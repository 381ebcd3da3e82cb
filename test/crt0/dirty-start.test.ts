import { describe, expect, onTestFinished, test } from "vitest";
import { bootRom, EMULATOR_NAMES } from "../../tools/emulator/index.js";
import { awaitRun, buildCartridge, readAnswers, runSolver } from "../../tools/test/index.js";
import { firstDifference, pixelsOf } from "../graphics/model.js";
import { driversRom, Remote } from "../hardware/remote.js";
import { type Arrivals, bootDirty, LATE_ARM7, SYNC_FIRST, SYNC_LAST } from "./loader.js";

const ARRIVALS: [string, Arrivals][] = [
  ["the ARM7 late and in VRAM", LATE_ARM7],
  [
    "the ARM7 late, its register showing the handshake's end",
    {
      arm9: { staleSync: SYNC_LAST },
      arm7: { staleSync: SYNC_LAST, lateFrames: 6, inVram: true },
    },
  ],
  [
    "the ARM7 later than the ARM9 waits for",
    { arm9: { staleSync: 0 }, arm7: { staleSync: 1, lateFrames: 45 } },
  ],
  [
    "the ARM9 late, its register showing the handshake's end",
    { arm9: { staleSync: SYNC_LAST, lateFrames: 6 }, arm7: { staleSync: SYNC_FIRST } },
  ],
];

/** What no picture would give away: the halfword that holds each unit's enable bit, and the bit. */
const UNITS = [
  { name: "DMA 0", address: 0x040000ba, bit: 15 },
  { name: "DMA 1", address: 0x040000c6, bit: 15 },
  { name: "DMA 2", address: 0x040000d2, bit: 15 },
  { name: "timer 2", address: 0x0400010a, bit: 7 },
  { name: "timer 3", address: 0x0400010e, bit: 7 },
  { name: "the FIFO", address: 0x04000184, bit: 15 },
];

/** Nothing is cleared first, so junk in a page would show. */
const DRAWING = [
  ["top"],
  ["fillCircle", 60, 60, 40, 0x03e0],
  ["text", "Top", 120, 40, 0x7fff, 3, 1],
  ["bottom"],
  ["fillTriangle", 10, 180, 128, 10, 240, 150, 0x001f],
  ["image", 8, 8],
  ["showBoth", 0],
].map((command) => ["draw", ...command]);

/** Enough for a late ARM7, and then for the menu to appear. */
const MENU_FRAMES = 20;

const romWithFile = () => driversRom(new Map([["note", Buffer.from("on the card")]]));

function picture(remote: Remote): Int32Array {
  remote.run(DRAWING);
  remote.ds.step(2);
  return pixelsOf(remote.ds.screenshot());
}

function stillRunning(remote: Remote): string[] {
  const values = remote.run(UNITS.map(({ address }) => ["hardware", "read16", address]));
  return UNITS.filter(({ bit }, index) => (Number(values[index]) >> bit) & 1).map((u) => u.name);
}

describe.each(EMULATOR_NAMES)("from a dirty start in %s", (emulator) => {
  let clean: Int32Array | undefined;

  test.each(ARRIVALS)("with %s, the picture, controls and files work", async (_, arrivals) => {
    const rom = await romWithFile();
    clean ??= picture(await Remote.forTest(emulator, rom));
    expect(new Set(clean).size).toBeGreaterThan(4);

    const remote = new Remote(await bootDirty(rom, emulator, arrivals));
    expect(firstDifference(picture(remote), clean)).toBe("none");
    expect(stillRunning(remote)).toEqual([]);
    expect(remote.call("files", "text", "note")).toBe("on the card");

    remote.ds.step(arrivals.arm7.lateFrames);
    // Until a very late ARM7 stops it, its loader's DMA goes on pressing buttons.
    remote.call("hardware", "events");
    remote.ds.press("X");
    remote.ds.tap(200, 100);
    const events = "pressed 1024,released 1024,pressed 4096,released 4096";
    expect(remote.call("hardware", "events")).toBe(events);
    expect(remote.call("hardware", "touch")).toBe("200,100");
  });

  test("a cartridge shows the same menu, and gives the answers that Node gives", async () => {
    const { rom } = await buildCartridge({ puzzles: ["2024/01"], autorun: "nothing" });
    const [plain, ds] = [await bootRom(rom, { emulator }), await bootDirty(rom, emulator)];
    onTestFinished(() => plain.close());
    const [expected, actual] = [plain, ds].map((each) => {
      each.step(MENU_FRAMES);
      return pixelsOf(each.screenshot());
    });
    expect(new Set(expected).size).toBeGreaterThan(4);
    expect(firstDifference(actual, expected)).toBe("none");

    ds.hold("A");
    expect(awaitRun(ds, 3)).toBe(true);
    const { part1, part2 } = await runSolver("2024/01", undefined, { on: "node" });
    expect(readAnswers(ds)).toMatchObject({ part1, part2 });
  });
});

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { MEMORY } from "../../tools/base/memory-map.js";
import { EMULATOR_NAMES, FRAMES_PER_SECOND } from "../../tools/emulator/index.js";
import { Remote } from "./remote.js";

const TICKS_PER_FRAME = 560_190;
/** Beyond the top screen's back page, in the same bank. */
const SPARE_VRAM = 0x06038000;

describe.each(EMULATOR_NAMES)("in %s", (emulator) => {
  let remote: Remote;
  beforeAll(async () => {
    remote = await Remote.boot(emulator);
  });
  afterAll(() => remote.ds.close());

  test("the clock counts 560,190 ticks from one V-blank to the next", () => {
    const frame = [
      ["hardware", "waitForVblank"],
      ["hardware", "ticks"],
    ];
    const replies = remote.run([...frame, ...frame]);
    expect(Math.abs(Number(replies[3]) - Number(replies[1]) - TICKS_PER_FRAME)).toBeLessThan(5000);
    const elapsed = (1000 * remote.ds.frame) / FRAMES_PER_SECOND;
    expect(Math.abs(Number(remote.call("hardware", "milliseconds")) - elapsed)).toBeLessThan(60);
  });

  test("square roots round down, up to the largest u64", () => {
    const roots = [1n, 2n, 255n, 65_536n, 3_037_000_500n, 2n ** 32n - 1n];
    const cases = roots.flatMap((root) => [
      [root * root - 1n, root - 1n],
      [root * root, root],
      [root * root + 2n * root, root],
    ]);
    const halves = (value: bigint) => [String(value >> 32n), String(value & 0xffffffffn)];
    const replies = remote.run(
      cases.map(([value]) => ["hardware", "squareRoot", ...halves(value)]),
    );
    expect(replies).toEqual(cases.map(([, root]) => String(root)));
  });

  test("the divider is right when its mode changes from one division to the next", () => {
    const narrow = ["hardware", "divide32", 2_000_000_000, 7];
    const wide = ["hardware", "divide64", 9e15, 7];
    const quotients = ["285714285", "1285714285714285"];
    expect(remote.run([narrow, wide, narrow, wide])).toEqual([...quotients, ...quotients]);
  });

  test("DMA fills and copies exactly its range, in RAM and through video memory", () => {
    const scratch = Number(remote.call("hardware", "scratch"));
    const pattern = Uint8Array.from({ length: 256 }, (_, index) => index);
    remote.ds.write(scratch, pattern);
    remote.run([
      ["hardware", "dmaCopy", SPARE_VRAM, scratch, 256],
      ["hardware", "dmaCopy", scratch + 516, SPARE_VRAM, 256],
      ["hardware", "dmaFill", scratch + 520, 0x04030201, 8],
      ["hardware", "dmaFill", scratch + 512, -1, 0],
    ]);
    const expected = new Uint8Array(264);
    expected.set(pattern, 4);
    expected.set([1, 2, 3, 4, 1, 2, 3, 4], 8);
    expect(remote.ds.read(scratch + 512, 264)).toEqual(expected);
  });
});

test.each([
  ["a misaligned address", [SPARE_VRAM + 2, SPARE_VRAM + 64, 4], "multiples of 4"],
  ["a source in ITCM", [SPARE_VRAM, 0x01000000, 4], "only main RAM and video memory"],
  ["a source that runs into DTCM", [SPARE_VRAM, MEMORY.DTCM_ADDRESS - 4, 8], "only main RAM"],
  ["overlapping ranges", [SPARE_VRAM + 4, SPARE_VRAM, 8], "overlap"],
])("DMA refuses %s", async (_, operands, message) => {
  const remote = await Remote.forTest("melonds");
  expect(() => remote.call("hardware", "dmaCopy", ...operands)).toThrow(message);
});

import { constants, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";

const UNPACK = packagePath("test/programs/menu/unpack.ts");
const BLOCK = { stored: 0, fixed: 1, dynamic: 2 };
const OPTIONS = { stored: { level: 0 }, fixed: { strategy: constants.Z_FIXED }, dynamic: {} };

/** Literals so uneven that some get long codes, among repeats of every length and distance. */
function bytesFrom(seed, length) {
  const draws = fc.sample(fc.noBias(fc.nat({ max: 2 ** 30 })), { seed, numRuns: length });
  const bytes = [];
  for (const draw of draws) {
    if (bytes.length >= length) break;
    if (draw % 61 === 0 && bytes.length > 0) {
      const distance = 1 + ((draw >> 6) % Math.min(bytes.length, 2 << ((draw >> 20) % 15)));
      for (let left = 3 + ((draw >> 10) % 300); left > 0; left--) bytes.push(bytes.at(-distance));
    } else {
      bytes.push((Math.clz32(draw) * 16 + (draw & 15)) & 255);
    }
  }
  return Buffer.from(bytes);
}

async function expectInflates(stream, bytes, on = "node") {
  const { part1 } = await runSolver(UNPACK, `${bytes.length} ${stream.toString("hex")}`, { on });
  expect(part1 === `${bytes.toString("hex")}00000000`, `${bytes.length} bytes`).toBe(true);
}

test.each(Object.keys(BLOCK))("inflate unpacks %s blocks", async (kind) => {
  for (const [seed, length] of [1500, 4000, 9000, 70_000].entries()) {
    const bytes = bytesFrom(seed, length);
    const stream = deflateRawSync(bytes, OPTIONS[kind]);
    expect((stream[0] >> 1) & 3).toBe(BLOCK[kind]);
    await expectInflates(stream, bytes);
  }
});

test.each([0, 1, 2, 259])("inflate unpacks %i equal bytes", async (length) => {
  const bytes = Buffer.alloc(length, 7);
  await expectInflates(deflateRawSync(bytes), bytes);
});

test("inflate follows a stream from one kind of block to another, on the DS", async () => {
  const kinds = ["dynamic", "stored", "fixed", "stored", "dynamic"];
  const pieces = kinds.map((_, seed) => bytesFrom(seed, 1500));
  const streams = kinds.map((kind, index) => {
    const finishFlush = index < kinds.length - 1 ? constants.Z_FULL_FLUSH : constants.Z_FINISH;
    return deflateRawSync(pieces[index], { ...OPTIONS[kind], finishFlush });
  });
  await expectInflates(Buffer.concat(streams), Buffer.concat(pieces), "melonds");
});

// The FAT driver on images that mkfs.fat makes and mtools fills, judged by fsck.fat and mtools.

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scramble, seeded } from "../damage.js";
import { Fat, SECTOR } from "../fat.js";
import {
  changes,
  digests,
  expectReads,
  recordWrites,
  startingFiles,
  statesOf,
} from "../scenario.js";
import { Socket } from "../socket.js";
import { Volume } from "./tools.js";

const CLEAN = { status: 0, findings: [] };
const GAME = "games/A rather long name, with commas.nds";
/** While a chain changes, FAT32's count of free clusters is "unknown", which is no fault. */
const LOST_CLUSTERS =
  /^(Reclaimed \d+ unused clusters?|Leaving filesystem unchanged|Free cluster summary uninitialized)/;

let socket: Socket;
beforeAll(async () => {
  socket = await Socket.boot();
});
afterAll(() => socket.remote.ds.close());

function prepare(layout) {
  const volume = new Volume(layout);
  const files = volume.fill(startingFiles(volume.clusterBytes));
  return {
    volume,
    files,
    commands: changes(volume.clusterBytes),
    ...volume.card(layout.partitioned),
  };
}

describe.each([
  { bits: 16, clusterSectors: 1, megabytes: 4, partitioned: false, cuts: true },
  { bits: 16, clusterSectors: 4, megabytes: 12, partitioned: true, cuts: true },
  { bits: 16, clusterSectors: 64, megabytes: 140, partitioned: false },
  { bits: 16, clusterSectors: 128, megabytes: 270, partitioned: true },
  { bits: 32, clusterSectors: 1, megabytes: 34, partitioned: true, cuts: true },
  { bits: 32, clusterSectors: 8, megabytes: 270, partitioned: false, cuts: true },
])("FAT$bits, $clusterSectors sectors a cluster, partitioned: $partitioned", (layout) => {
  test("the DS reads every file, and after its writes so does mtools, and fsck finds nothing", () => {
    const { volume, files, commands, image, start } = prepare(layout);
    const { chain } = new Fat(image).entries().get(GAME);
    expect(chain.at(-1) - chain[0], "the file is in pieces").toBeGreaterThan(chain.length);
    expectReads(socket, image, files);
    for (const { sector, data } of recordWrites(socket, image, commands)) {
      volume.write(sector - start, data);
    }
    expect(volume.check()).toEqual(CLEAN);
    expect(digests(volume.files())).toEqual(digests(statesOf(files, commands).at(-1)));
  });

  test.runIf(layout.cuts)("a power cut after any sector leaves at worst lost clusters", () => {
    const { volume, files, commands, image, start } = prepare(layout);
    const states = statesOf(files, commands).map(digests);
    const { table, tableBytes } = new Fat(image);
    const writes = recordWrites(socket, image, commands);
    const isInSecondFat = (sector) => Math.floor((sector * SECTOR - table) / tableBytes) === 1;
    for (const [index, { sector, data, step }] of writes.entries()) {
      volume.write(sector - start, data);
      expect([states[step], states[step + 1]]).toContainEqual(digests(volume.files()));
      const faults = volume.check().findings.filter((line) => !LOST_CLUSTERS.test(line));
      if (!isInSecondFat(sector)) {
        expect(faults, `after write ${index}`).toEqual([]);
        continue;
      }
      // No write reaches both FATs. fsck has just judged the first, and judges the second next.
      expect(faults.join(" ")).toMatch(
        /^FATs differ but appear to be intact\.\s+Using first FAT\.$/,
      );
      expect(writes[index + 1]).toEqual({ sector: sector - tableBytes / SECTOR, data, step });
    }
  });
});

test.each([
  { bits: 16, clusterSectors: 1, megabytes: 4 },
  { bits: 32, clusterSectors: 1, megabytes: 34 },
])("in FAT$bits, a seeded change of one byte ends in a named error, or is harmless", (layout) => {
  const { image } = prepare(layout);
  const random = seeded(layout.bits);
  const scrambled = Buffer.from(image);
  let refusals = 0;
  for (let round = 0; round < 150; round++) {
    image.copy(scrambled);
    const fat = new Fat(scrambled);
    scramble(fat, random);
    const [read, write] = socket.use(scrambled, ["read", GAME], ["write", "new", 600, 1]);
    expect(read).toMatch(/^(\d+ \d+|![23789] .+\.)$/);
    if (write !== "ok") {
      refusals++;
      expect(write).toMatch(/^![23] The SD card .+\.$/);
      expect(socket.writes).toEqual([]);
      continue;
    }
    // The byte was one that means nothing to a chain, such as part of a name or of a date.
    const written = new Set(socket.writes.map(({ sector }) => sector));
    for (const [path, { chain, isFolder }] of new Fat(image).entries()) {
      const sectors = chain.map((cluster) => fat.data / SECTOR + cluster - 2);
      if (!isFolder)
        expect(
          sectors.filter((sector) => written.has(sector)),
          path,
        ).toEqual([]);
    }
  }
  expect(refusals).toBeGreaterThan(75);
});

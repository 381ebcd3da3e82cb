// An image file, and Debian's dosfstools and mtools as the judges of it.

import { execFileSync, spawnSync } from "node:child_process";
import {
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { filesUnder } from "../../../tools/base/files.js";
import { scratchFolder } from "../../scratch.js";
import { SECTOR } from "../fat.js";
import { pattern } from "../pattern.js";

const env = { ...process.env, LC_ALL: "C.UTF-8", PATH: `${process.env.PATH}:/usr/sbin:/sbin` };
const run = (tool, ...words) => execFileSync(tool, words.map(String), { env, stdio: "pipe" });
const PARTITION_START = 2048;

export class Volume {
  #folder = scratchFolder();
  path = join(this.#folder, "volume.img");

  constructor({ bits, clusterSectors, megabytes }) {
    run(
      "mkfs.fat",
      "-C",
      "-F",
      bits,
      "-s",
      clusterSectors,
      "-n",
      "CARD",
      this.path,
      megabytes * 1024,
    );
    this.clusterBytes = clusterSectors * SECTOR;
  }

  /** Copies files in, over the holes that deleting every other one of some small files leaves. */
  fill(files) {
    const holes = Array.from({ length: 24 }, (_, n) => [
      `holes/${n}`,
      pattern(this.clusterBytes, n),
    ]);
    this.#copyIn(Object.fromEntries(holes));
    run("mdel", "-i", this.path, ...holes.filter((_, n) => n % 2).map(([path]) => `::${path}`));
    // FAT32's hint of the next free cluster would lead past the holes.
    const boot = readFileSync(this.path).subarray(0, 2 * SECTOR);
    if (boot.toString("latin1", SECTOR, SECTOR + 4) === "RRaA") {
      this.write(1, boot.subarray(SECTOR).fill(0xff, 492, 496));
    }
    this.#copyIn(files);
    return { ...Object.fromEntries(holes.filter((_, n) => n % 2 === 0)), ...files };
  }

  #copyIn(files) {
    const source = join(this.#folder, "in");
    for (const [path, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(source, path)), { recursive: true });
      writeFileSync(join(source, path), bytes);
    }
    const tops = new Set(Object.keys(files).map((path) => join(source, path.split("/")[0])));
    run("mcopy", "-s", "-i", this.path, ...tops, "::");
    rmSync(source, { recursive: true });
  }

  /** Every file, as mtools reads it. */
  files() {
    const target = join(this.#folder, "out");
    rmSync(target, { recursive: true, force: true });
    mkdirSync(target);
    run("mcopy", "-s", "-i", this.path, "::*", target);
    return new Map([...filesUnder(target)].map(([name, path]) => [name, readFileSync(path)]));
  }

  /** What fsck.fat says, less its first line and its last, and its exit status. */
  check() {
    const { stdout, stderr, status } = spawnSync("fsck.fat", ["-n", this.path], { env });
    const lines = `${stdout}${stderr}`.split("\n").filter(Boolean);
    return { status, findings: lines.filter((line) => !/^fsck\.fat |: \d+ files, /.test(line)) };
  }

  write(sector, bytes) {
    const descriptor = openSync(this.path, "r+");
    writeSync(descriptor, bytes, 0, bytes.length, sector * SECTOR);
    closeSync(descriptor);
  }

  /** The card's bytes, and the sector at which the volume starts in them. */
  card(partitioned) {
    const volume = readFileSync(this.path);
    if (!partitioned) return { image: volume, start: 0 };
    const table = Buffer.alloc(PARTITION_START * SECTOR);
    table[450] = 0x0c;
    table.writeUInt32LE(PARTITION_START, 454);
    table.writeUInt32LE(volume.length / SECTOR, 458);
    table.writeUInt16LE(0xaa55, 510);
    return { image: Buffer.concat([table, volume]), start: PARTITION_START };
  }
}

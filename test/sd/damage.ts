// Ways to damage an image that holds the files of scenario.ts. `pick` chooses from a list.

import { SECTOR } from "./fat.js";

const GAME = "games/A rather long name, with commas.nds";
const chainOf = (fat, path = GAME) => fat.entries().get(path).chain;
const slotOf = (fat, path) => fat.entries().get(path).slot;
const boot = (fat) => fat.image.subarray(fat.start);
const inner = (fat, pick) => pick(chainOf(fat).slice(1, -1));

/** Each with what the message must say. */
export const DAMAGE = {
  "a chain that loops": [/loops/, (fat, pick) => fat.setLink(inner(fat, pick), chainOf(fat)[0])],
  "a chain into free space": [/free space/, (fat, pick) => fat.setLink(inner(fat, pick), 0)],
  "a chain cut short": [/cut short/, (fat, pick) => fat.setLink(inner(fat, pick), fat.end)],
  "a chain off the card": [
    /off the card/,
    (fat, pick) => fat.setLink(inner(fat, pick), fat.clusters + 2),
  ],
  "a bad cluster": [/bad cluster/, (fat, pick) => fat.setLink(inner(fat, pick), fat.end - 8)],
  "two files that share a cluster": [
    /share a cluster/,
    (fat) => slotOf(fat, "README.TXT").writeUInt16LE(chainOf(fat).at(-1), 26),
  ],
  "FATs that differ": [/two FATs/, (fat, pick) => fat.setLink(inner(fat, pick), 0, [1])],
  "a wiped FAT": [/FAT is not where/, (fat) => fat.image.fill(0, fat.table, fat.table + SECTOR)],
  "a size that is too small": [/longer than/, (fat) => slotOf(fat, GAME).writeUInt32LE(1, 28)],
  "a size beyond the card": [/off the card/, (fat) => slotOf(fat, GAME).fill(0xff, 28)],
  "a folder whose chain loops": [
    /folder loops/,
    (fat) => fat.setLink(chainOf(fat, "games").at(-1), chainOf(fat, "games")[0]),
  ],
  "a folder inside itself": [
    /not where it says/,
    (fat) => slotOf(fat, "games/saves").writeUInt16LE(chainOf(fat, "games")[0], 26),
  ],
  "junk in a folder": [/no file/, (fat) => slotOf(fat, "one cluster.bin").fill(0x01, 0, 12)],
  "clusters of no size": [/boot sector/, (fat, pick) => boot(fat).set([pick([0, 3, 255])], 13)],
  "no FAT": [/boot sector/, (fat) => boot(fat).set([0], 16)],
  "a volume larger than its FAT": [
    /boot sector/,
    (fat) => boot(fat).fill(0, 19, 21).writeUInt32LE(0x7fffffff, 32),
  ],
};

export function seeded(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

/** Changes one byte of the boot sector, a FAT or a folder. */
export function scramble(fat, { below, pick }) {
  const entries = [...fat.entries().values()];
  const link = fat.table + pick(entries.flatMap(({ chain }) => chain)) * (fat.is32 ? 4 : 2);
  const [bytes, at] = pick([
    [boot(fat), 11 + below(41)],
    [fat.image, link + below(2)],
    [fat.image, link + fat.tableBytes + below(2)],
    [pick(entries).slot, pick([11, 20, 26, 26, 27, 28, 29, 30])],
    [pick(entries).slot, below(32)],
  ]);
  bytes[at] ^= 1 + below(255);
}

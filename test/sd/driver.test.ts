// The FAT driver on the emulated DS, through a DLDI driver that is patched in as a loader does it.

import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { DAMAGE, seeded } from "./damage.js";
import { Fat, makeImage, SECTOR } from "./fat.js";
import { digest, pattern } from "./pattern.js";
import {
  changes,
  digests,
  expectReads,
  recordWrites,
  startingFiles,
  statesOf,
} from "./scenario.js";
import { ERROR, Socket } from "./socket.js";

const FILES = startingFiles(SECTOR);
const GAME = "games/A rather long name, with commas.nds";

let socket: Socket;
beforeAll(async () => {
  socket = await Socket.boot();
});
beforeEach(() => {
  Object.assign(socket, { beforeWrite: () => true, isInserted: true });
});
afterAll(() => socket.remote.ds.close());

describe.each([
  { bits: 16, clusterSectors: 1, partitioned: false },
  { bits: 32, clusterSectors: 4, partitioned: true },
])("FAT$bits, $clusterSectors sectors a cluster, partitioned: $partitioned", (layout) => {
  const files = startingFiles(layout.clusterSectors * SECTOR);
  const commands = changes(layout.clusterSectors * SECTOR);

  test("scattered files with long names are read, whole and in part", () => {
    expectReads(socket, makeImage(files, layout), files);
    const ranges = [3000, 1, 511, 2047, 0, 99_999].map((offset) => [offset, 1500]);
    expect(socket.run(...ranges.map((range) => ["part", GAME, ...range]))).toEqual(
      ranges.map(([offset, length]) => digest(files[GAME].subarray(offset, offset + length))),
    );
  });

  test("a power cut after any sector leaves each file wholly old or wholly new", () => {
    const image = makeImage(files, layout);
    const states = statesOf(files, commands).map(digests);
    for (const { sector, data, step } of recordWrites(socket, Buffer.from(image), commands)) {
      image.set(data, sector * SECTOR);
      expect([states[step], states[step + 1]]).toContainEqual(digests(new Fat(image).files()));
    }
    expect(digests(new Fat(image).files())).toEqual(states.at(-1));
    expect(new Fat(image).lostClusters()).toBe(0);
  });
});

test("the card takes the next write after a power cut at any sector", () => {
  const image = makeImage(FILES);
  const growing = changes(SECTOR).slice(-2);
  for (const { sector, data } of recordWrites(socket, Buffer.from(image), growing)) {
    image.set(data, sector * SECTOR);
    const fat = new Fat(Buffer.from(image));
    const expected = new Map(fat.files()).set("tinsel/answers.tsv", pattern(900, 1));
    expect(socket.use(fat.image, ["write", "tinsel/answers.tsv", 900, 1])).toEqual(["ok"]);
    expect(digests(fat.files())).toEqual(digests(expected));
  }
});

test("paths ignore case, and folders list their names and sizes", () => {
  const replies = socket.use(
    makeImage(FILES),
    ["list", ""],
    ["list", "/GAMES/./saves/../Saves/"],
    ["exists", "games\\saves\\CRÈME BRÛLÉE 雪.SAV"],
    ["exists", "games/saves/crème"],
  );
  expect(replies).toEqual([
    "README.TXT 5,empty 0,one cluster.bin 512,games/,tinsel/",
    "Crème brûlée 雪.sav 700",
    "true",
    "false",
  ]);
});

test("each misuse has its own error, and writes nothing", () => {
  const image = makeImage(FILES);
  new Fat(image).entries().get("README.TXT").slot[11] |= 1;
  const cases = [
    [ERROR.notFound, "read", "nothing"],
    [ERROR.notFound, "write", "no/folder", 1, 1],
    [ERROR.isDirectory, "read", "games"],
    [ERROR.isDirectory, "write", "games", 1, 1],
    [ERROR.isDirectory, "write", "/", 1, 1],
    [ERROR.notDirectory, "list", "empty"],
    [ERROR.notDirectory, "mkdir", "empty"],
    [ERROR.notDirectory, "write", "empty/x", 1, 1],
    [ERROR.locked, "append", "readme.txt", 1, 1],
    ...["what?", "dot.", "n".repeat(196)].map((name) => [ERROR.badName, "write", name, 1, 1]),
  ];
  const replies = socket.use(image, ...cases.map(([, ...command]) => command));
  expect(replies.map((reply) => reply.replace(/ .*/, " "))).toEqual(cases.map(([error]) => error));
  expect(socket.writes).toEqual([]);
});

test("names that begin alike get different short names", () => {
  const names = Array.from({ length: 8 }, (_, index) => `tinsel/Result number ${index}.txt`);
  const fat = new Fat(makeImage(FILES));
  socket.use(fat.image, ...names.map((name) => ["write", name, 1, 1]));
  const shorts = names.map((name) => fat.entries().get(name).slot.toString("latin1", 0, 11));
  expect(new Set(shorts).size).toBe(names.length);
  expect(shorts[0]).toBe("RESULT~1TXT");
});

test("a new file has the console's date", () => {
  const fat = new Fat(makeImage());
  socket.use(fat.image, ["write", "dated", 1, 1]);
  const date = fat.entries().get("dated").slot.readUInt16LE(24);
  expect([1980 + (date >> 9), (date >> 5) & 15, date & 31]).toEqual([2024, 12, 1]);
});

test("a full card and a full root folder are refused before any write", () => {
  const fat = new Fat(makeImage(FILES));
  for (const cluster of fat.freeClusters().slice(2)) fat.setLink(cluster, fat.end);
  expect(socket.use(fat.image, ["write", "tinsel/answers.tsv", 1025, 1])).toEqual([
    `${ERROR.full}The SD card is full.`,
  ]);
  expect(socket.writes).toEqual([]);
  expect(socket.run(["write", "tinsel/answers.tsv", 1024, 1])).toEqual(["ok"]);

  const crowded = Object.fromEntries(Array.from({ length: 32 }, (_, n) => [`f${n}`, "x"]));
  expect(socket.use(makeImage(crowded), ["write", "more", 1, 1])[0]).toMatch(/^!6 .*no more names/);
  expect(socket.writes).toEqual([]);
});

test("a card that refuses writes, or silently drops them, is called locked", () => {
  const refuse = () => {
    throw new Error("Locked.");
  };
  for (const beforeWrite of [refuse, () => false]) {
    socket.beforeWrite = beforeWrite;
    const replies = socket.use(makeImage(FILES), ["write", "new", 9, 1], ["read", "README.TXT"]);
    expect(replies).toEqual([expect.stringMatching(/^!5 .*locked/), digest(FILES["README.TXT"])]);
  }
});

test("a missing card, another format and a swapped card are named", () => {
  const exfat = makeImage();
  exfat.write("EXFAT   ", 3);
  const partitioned = makeImage({}, { partitioned: true }).fill(0x07, 450, 451);
  const cases = [
    [exfat, "is exFAT"],
    [partitioned, "is exFAT or NTFS"],
    [Buffer.alloc(SECTOR), "is not formatted"],
    [makeImage({}, { clusters: 4000 }), "is FAT12"],
  ];
  for (const [image, what] of cases) {
    const reply = `${ERROR.unsupported}The SD card ${what}: Tinsel needs FAT32 or FAT16.`;
    expect(socket.use(image, ["read", "x"], ["write", "x", 1, 1])).toEqual([reply, reply]);
  }
  socket.use(makeImage(FILES), ["check"]);
  socket.image = makeImage(FILES, { clusterSectors: 2 });
  expect(socket.run(["write", "x", 1, 1])[0]).toMatch(/^!4 .*has been changed/);
  expect(socket.writes).toEqual([]);
  socket.isInserted = false;
  expect(socket.use(makeImage(), ["read", "x"])[0]).toMatch(/^!1 There is no SD card/);
});

test.each(Object.entries(DAMAGE))("%s is named, and nothing is written", (name, [why, harm]) => {
  const fat = new Fat(makeImage(FILES, { bits: name.length % 2 ? 16 : 32 }));
  harm(fat, seeded(name.length).pick);
  const [read, ...writes] = socket.use(
    fat.image,
    ["read", GAME],
    ["write", "new", 600, 1],
    ["mkdir", "folder"],
  );
  if (!read.startsWith(ERROR.damaged)) expect(read).toMatch(/^(3707|1) /);
  for (const reply of writes) expect(reply).toMatch(new RegExp(`^${ERROR.damaged}.*${why.source}`));
  expect(socket.writes).toEqual([]);
});

test("a card that is smaller than its volume is not written", () => {
  const [reply] = socket.use(makeImage(FILES).subarray(0, -SECTOR), ["write", "new", 1, 1]);
  expect(reply).toMatch(/^!3 .*smaller than/);
});

test("with more files than the check can remember, it still finds any two that cross", () => {
  const many = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`many/${n}`, "x"]));
  const image = makeImage(many);
  expect(socket.use(image, ["check"])).toEqual(["ok"]);
  for (const victim of [3, 18, 27, 38]) {
    const fat = new Fat(Buffer.from(image));
    const entries = fat.entries();
    entries.get("many/39").slot.writeUInt16LE(entries.get(`many/${victim}`).chain[0], 26);
    expect(socket.use(fat.image, ["check"])[0]).toMatch(/share a cluster/);
  }
});

// What is on a card, what the DS does to it, and what must then be there.

import { expect } from "vitest";
import { digest, pattern } from "./pattern.js";

export const LONGEST_NAME = `${"n".repeat(251)}.txt`;

export function startingFiles(clusterBytes) {
  return {
    "README.TXT": Buffer.from("short"),
    empty: Buffer.alloc(0),
    "one cluster.bin": pattern(clusterBytes, 1),
    "games/A rather long name, with commas.nds": pattern(7 * clusterBytes + 123, 2),
    "games/saves/Crème brûlée 雪.sav": pattern(700, 3),
    [`games/${LONGEST_NAME}`]: pattern(13, 4),
    "tinsel/answers.tsv": pattern(clusterBytes + 40, 5),
  };
}

/** Makes, replaces, empties and adds to files, and fills a folder until it must grow. */
export function changes(clusterBytes) {
  const fillers = clusterBytes <= 2048 ? clusterBytes / 512 + 1 : 2;
  return [
    ["write", "tinsel/answers.tsv", 2 * clusterBytes + 1, 6],
    ["append", "tinsel/answers.tsv", 100, 7],
    ["append", "tinsel/answers.tsv", clusterBytes, 8],
    ["mkdir", "tinsel/New folder/deep"],
    ["write", "tinsel/New folder/deep/lower.txt", 600, 9],
    ["append", "Mixed Case é.Text", 5, 10],
    ["write", "README.TXT", 0, 0],
    ["append", "empty", 513, 11],
    ...Array.from({ length: fillers }, (_, n) => ["write", `tinsel/${"x".repeat(190)}${n}`, 3, n]),
  ];
}

/** The files before the first change, and after each. */
export function statesOf(files, commands) {
  const states = [new Map(Object.entries(files))];
  for (const [name, path, length, seed] of commands) {
    const state = new Map(states.at(-1));
    const kept = name === "append" && state.has(path) ? [state.get(path)] : [];
    if (name !== "mkdir") state.set(path, Buffer.concat([...kept, pattern(length, seed)]));
    states.push(state);
  }
  return states;
}

export function digests(files) {
  return Object.fromEntries([...files].map(([path, bytes]) => [path, digest(bytes)]));
}

export function expectReads(socket, image, files) {
  const paths = Object.keys(files);
  const replies = socket.use(image, ...paths.map((path) => ["read", path]));
  expect(replies).toEqual(paths.map((path) => digest(files[path])));
}

/** Runs the changes one by one. Returns each sector written, with the index of its change. */
export function recordWrites(socket, image, commands) {
  socket.use(image);
  return commands.flatMap((command, step) => {
    socket.writes = [];
    expect(socket.run(command), command.join(" ")).toEqual(["ok"]);
    return socket.writes.map((write) => ({ ...write, step }));
  });
}

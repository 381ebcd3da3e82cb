// Node's modules, but for reading files, and the order of its tasks.

import assert from "node:assert";
import strict from "node:assert/strict";
import { createHash } from "node:crypto";
import EventEmitter, { once } from "node:events";
import { EOL } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual, promisify } from "node:util";

for (const algorithm of ["md5", "sha1", "sha256"]) {
  const hash = createHash(algorithm);
  for (const length of [0, 1, 55, 56, 63, 64, 119, 120]) {
    hash.update(createHash(algorithm).update("x".repeat(length)).digest());
  }
  console.log(hash.update("é€").digest("hex"), createHash(algorithm).digest("base64"));
}

const PATHS = ["", ".", "..", "/", "a", "a/", "/a/b.txt", "a/../..", "./a//b.c.d/", "/../.x", "a."];
for (const a of PATHS) {
  console.log(path.normalize(a), path.dirname(a), path.basename(a, ".txt"), path.extname(a));
  console.log(path.parse(a), path.format(path.parse(a)), path.isAbsolute(a));
  console.log(PATHS.map((b) => `${path.join(a, b)} ${path.relative(a, b)}`).join(" "));
}
console.log(path.resolve("a", "../b"), process.cwd(), process.argv.slice(1), JSON.stringify(EOL));
console.log(import.meta.url, import.meta.dirname, fileURLToPath(import.meta.url));
for (const near of ["a b/é.txt", "../", ".", "..", "/top"]) {
  const url = new URL(near, import.meta.url);
  console.log(url.href, url.pathname, fileURLToPath(url), `${pathToFileURL(near)}`);
}

const bytes = Buffer.from("añ€😀\n");
console.log(bytes, bytes.length, `${bytes}`, bytes.toString("hex"), bytes.toString("base64"));
console.log(bytes.slice(0, 4).toString(), bytes.indexOf("€"), JSON.stringify(bytes.subarray(9)));
console.log(`${Buffer.concat([Buffer.from("6869", "hex"), Buffer.from("ISE=", "base64")])}`);
console.log(new TextDecoder().decode(new TextEncoder().encode("é")), Buffer.alloc(3, "ab"));
console.log(new TextDecoder().decode(Uint8Array.of(0xe2, 0x82, 0x41, 0xff, 0xed, 0xa0, 0x80)));

function attempt(action, showsMessage) {
  try {
    action();
    console.log("holds");
  } catch (error) {
    console.log(error.name, error.code, showsMessage ? error.message : "");
  }
}
attempt(() => assert(1));
attempt(() => assert(0, "own words"), true);
attempt(() => assert.equal(1, "1"));
attempt(() => assert.equal(1, 2), true);
attempt(() => strict.equal(1, "1"), true);
attempt(() => assert.strictEqual(1234567, 1234568), true);
attempt(() => assert.deepEqual({ a: [1] }, { a: ["1"] }));
attempt(() => strict.deepEqual({ a: [1] }, { a: ["1"] }));
attempt(() => assert.throws(() => null.x, TypeError));
attempt(() => assert.throws(() => {}), true);
attempt(() => path.join("a", undefined), true);
const VALUES = [[0], [-0], new Set([[1], 2]), new Set([2, [1]]), new Map([[1, 2]]), { 0: 0 }];
console.log(VALUES.map((a) => VALUES.map((b) => +isDeepStrictEqual(a, b)).join("")));

const emitter = new EventEmitter();
emitter.once("a", (value) => console.log("once", value)).on("a", console.log);
console.log(emitter.emit("a", 1), emitter.emit("a", 2), emitter.emit("b"));

const started = performance.now();
setTimeout(() => console.log("late"), 40);
setTimeout(console.log, 0, "early");
clearTimeout(setTimeout(() => console.log("never"), 1));
setTimeout(() => console.log("not waited for"), 5000).unref();
await sleep(80);
console.log(performance.now() - started > 70, typeof process.hrtime.bigint());
setTimeout(() => emitter.emit("c", 3), 0);
setImmediate(() => console.log("immediate"));
queueMicrotask(() => console.log("microtask"));
process.nextTick(() => console.log("tick"));
console.log(await once(emitter, "c"), await promisify((n, done) => done(null, n + 1))(1));
process.on("exit", (code) => console.log("exit", code));
let rounds = 0;
setInterval(() => ++rounds === 3 && process.exit(), 1);

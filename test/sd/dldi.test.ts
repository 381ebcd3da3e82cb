// The stub, and drivers that misbehave.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MEMORY } from "../../tools/base/memory-map.js";
import { packagePath } from "../../tools/base/paths.js";
import { buildDriver } from "../../tools/emulator/sd/driver.js";
import { runSolver } from "../../tools/test/index.js";
import { findStub, patchDriver } from "../../tools/toolchain/pack/dldi.js";
import { inspectRom } from "../../tools/toolchain/pack/inspect.js";
import { driversRom, Remote } from "../hardware/remote.js";
import { makeImage } from "./fat.js";

const SOURCE = readFileSync(packagePath("assets/dldi/emulated-card.s"), "utf8");

test("the stub is the only one, and a patched ROM is still sound and names its driver", async () => {
  const rom = Buffer.from(await driversRom());
  const stub = findStub(rom);
  expect(stub).toMatchObject({ address: MEMORY.DLDI_ADDRESS, reservedBytes: 32768, driver: null });
  expect(rom.lastIndexOf(" Chishm")).toBe(stub.offset + 4);
  expect(inspectRom(patchDriver(rom, stub, await buildDriver()))).toMatchObject({
    ok: true,
    dldi: { driver: "Tinsel's emulated SD card", reservedBytes: 32768, writes: true },
  });
});

test.each([
  ["hangs", "b .", /^!4 .*crashed or stopped answering/],
  ["crashes", ".word 0xE7F000F0", /^!4 .*crashed or stopped answering/],
  ["calls the BIOS", "mov r0, #99\n swi 0x030000\n mov r0, #0\n bx lr", /^!1 There is no SD card/],
])("a driver that %s gives an error, and the program goes on", async (_, code, reply) => {
  const rom = await driversRom();
  // Halting keeps the five seconds of the hang cheap to emulate.
  const body = code.replace("b .", "0: mcr p15, 0, r0, c7, c0, 4\n b 0b");
  const driver = await buildDriver(SOURCE.replace("\nask_host:\n", `\nask_host:\n${body}\n`));
  const remote = await Remote.forTest("melonds", patchDriver(rom, findStub(rom), driver));
  remote.send([["sd", "mount"]]);
  expect(remote.ds.runUntil(() => !remote.busy, 6)).toBe(true);
  expect(remote.call("sd", "read", "x")).toMatch(reply);
});

test("a solver reaches the card, also under --debug, and on Node there is none", async () => {
  const solver = packagePath("test/programs/card-notes.ts");
  const sd = makeImage({ "notes.txt": "old " });
  expect((await runSolver(solver, "new", { sd, on: "desmume", debug: true })).part1).toBe(
    "old new",
  );
  expect((await runSolver(solver, "new", { on: "node" })).part1).toMatch(/^There is no SD card/);
});

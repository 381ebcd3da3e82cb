import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { SharedCard } from "../../tools/workbench/play/card.js";
import { Player } from "../../tools/workbench/play/player.js";
import { startPlayServer } from "../../tools/workbench/play/server.js";
import { folderWith } from "../cli/process.js";

/** Serves a source whose "ROMs" are text that tells how they were made. */
async function serve(load = async () => Buffer.from("rom"), card?) {
  const player = new Player(
    {
      name: "Test",
      fileName: "test.nds",
      puzzles: [{ id: "2024/01", title: "One" }],
      files: () => [],
      load,
      withInput: async (index, input) => Buffer.from(`${index}:${Buffer.from(input.bytes)}`),
    },
    card,
  );
  await player.reload();
  const { url, close } = await startPlayServer(player, 0);
  onTestFinished(close);
  const ask = async (path, options?) => {
    const response = await fetch(new URL(path, url), options);
    return [response.status, await response.text()];
  };
  return { player, url, ask };
}

test("the page and all that it loads come from the server, which is on loopback", async () => {
  const { url, ask } = await serve();
  expect(new URL(url).hostname).toBe("127.0.0.1");
  const files = new Set([url]);
  for (const file of files) {
    expect(new URL(file).origin).toBe(new URL(url).origin);
    const [status, text] = await ask(file);
    expect(status, file).toBe(200);
    for (const [, name] of text.matchAll(/(?:href=|src=|from )"([^"]+)"/g)) {
      files.add(new URL(name, file).href);
    }
  }
  expect([...files]).toContain(`${url}modules/emulator/machine.js`);
  expect(await ask("/modules/cli/main.js")).toEqual([404, expect.any(String)]);
});

test("another site gets no ROM", async () => {
  const { url } = await serve();
  const statusWith = async (headers) => {
    const [response] = await once(get(`${url}rom`, { headers }), "response");
    return response.resume().statusCode;
  };
  expect(await statusWith({})).toBe(200);
  expect(await statusWith({ host: "other.invalid" })).toBe(403);
  expect(await statusWith({ origin: "http://other.invalid" })).toBe(403);
});

test("an input is decoded and packed, or refused with the reason", async () => {
  const { ask } = await serve();
  const post = (puzzle, body) => ask(`/input?puzzle=${puzzle}`, { method: "POST", body });
  const refusal = (text) => [422, expect.stringContaining(text)];
  expect(await post("2024/01", "\uFEFF1 2\r\n")).toEqual([200, "0:1 2\n"]);
  expect(await post("2024/01", "")).toEqual(refusal("empty"));
  expect(await post("2024/01", Buffer.alloc(1024 * 1024 + 1, "1"))).toEqual(refusal("too large"));
  expect(await post("solver.ts", "1 2")).toEqual(refusal("listed puzzles"));
});

test("a failed build is told to the pages, and the last ROM stays", async () => {
  const roms = ["first"];
  const { player, ask } = await serve(async () => {
    if (roms.length === 0) throw new Error("broken");
    return Buffer.from(roms.pop());
  });
  const states = [];
  player.subscribe((state) => states.push(state));
  await expect(player.reload()).rejects.toThrow("broken");
  expect(states.at(-1)).toMatchObject({ error: "broken", version: states[0].version });
  expect(await ask("/rom")).toEqual([200, "first"]);
  roms.push("second");
  await player.reload();
  expect(states.at(-1).error).toBeUndefined();
  expect(states.at(-1).version).not.toBe(states[0].version);
});

test("a port that is in use is named", async () => {
  const { player, url } = await serve();
  await expect(startPlayServer(player, Number(new URL(url).port))).rejects.toThrow(/in use/);
});

test("the page that started last has the SD card, and only whole sectors of it", async () => {
  const path = join(folderWith({ "card.img": Buffer.alloc(1024, "a") }), "card.img");
  const { ask } = await serve(undefined, new SharedCard(path));
  const take = async () => (await ask("/sd/take", { method: "POST" }))[1];
  const [first, second] = [await take(), await take()];
  const write = async (ticket, sector, bytes) => {
    const request = { method: "POST", body: Buffer.alloc(bytes, "b") };
    return (await ask(`/sd/sectors?ticket=${ticket}&sector=${sector}`, request))[0];
  };
  const refused = [
    [first, 0, 512],
    [second, 0, 100],
    [second, -1, 512],
    [second, 2, 512],
  ];
  for (const request of refused) expect(await write(...request), `${request}`).not.toBe(200);
  expect(await write(second, 1, 512)).toBe(200);
  expect(readFileSync(path, "latin1")).toBe("a".repeat(512) + "b".repeat(512));
  const [, text] = await ask(`/sd/sectors?ticket=${second}&sector=0&count=2`);
  expect(Buffer.from(text, "base64")).toEqual(readFileSync(path));
});

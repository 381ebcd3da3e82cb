import { once } from "node:events";
import { get } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { Player } from "../../tools/workbench/play/player.js";
import { startPlayServer } from "../../tools/workbench/play/server.js";

/** Serves a source whose "ROMs" are text that tells how they were made. */
async function serve(load = async () => Buffer.from("rom")) {
  const player = new Player({
    name: "Test",
    fileName: "test.nds",
    puzzles: [{ id: "2024/01", title: "One" }],
    files: () => [],
    load,
    withInput: async (index, input) => Buffer.from(`${index}:${Buffer.from(input.bytes)}`),
  });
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

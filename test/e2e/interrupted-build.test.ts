import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, startTinsel, tinsel } from "../cli/process.js";
import { scratchFolder } from "../scratch.js";
import { startInstalled } from "./installed.js";

test("after a killed build, two at once give the bytes of another folder and install", async () => {
  const program = { "game/main.ts": "export function main(): void { trace('hello'); }" };
  const [first, second] = [folderWith(program), folderWith(program)];
  const args = ["build", "game/main.ts", "-o", "game.nds"];
  const env = { TINSEL_CACHE: scratchFolder() };

  const killed = startTinsel(args, { cwd: first, env });
  const poll = { timeout: 200_000, interval: 10 };
  await expect.poll(() => readdirSync(env.TINSEL_CACHE), poll).not.toEqual([]);
  killed.child.kill("SIGKILL");
  await killed.ended;
  expect(existsSync(join(first, "game.nds"))).toBe(false);

  const both = [tinsel(args, { cwd: first, env }), tinsel(args, { cwd: first, env })];
  expect(await Promise.all(both)).toMatchObject([{ status: 0 }, { status: 0 }]);
  expect(await startInstalled(second, ...args).ended).toMatchObject({ status: 0 });
  for (const name of ["game.nds", "game.elf"]) {
    expect(readFileSync(join(first, name)).equals(readFileSync(join(second, name))), name).toBe(
      true,
    );
  }
});

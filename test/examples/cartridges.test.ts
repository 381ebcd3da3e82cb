import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { BANNER, HEADER } from "../../tools/toolchain/pack/format.js";
import { convertIcon } from "../../tools/toolchain/pack/icon.js";
import { inspectRom } from "../../tools/toolchain/pack/inspect.js";
import { buildExample } from "./example.js";

describe.each([
  ["triangle", "Triangle"],
  ["life", "Game of Life"],
  ["hangman", "Hangman"],
])("%s", (name, title) => {
  const read = (file: string) => readFileSync(packagePath("examples", name, file));

  test("builds to a sound ROM with its own title and icon", async () => {
    const rom = Buffer.from(await buildExample(name));
    const { problems, banner } = inspectRom(rom);
    expect(problems).toEqual([]);
    expect(banner?.titles.en.split("\n")[0]).toBe(title);
    const { tiles } = convertIcon(read("icon.png"));
    expect(rom.indexOf(tiles)).toBe(rom.readUInt32LE(HEADER.banner) + BANNER.tiles);
  });

  test("imports only its own files and the public API", () => {
    const sources = readdirSync(packagePath("examples", name)).filter((f) => f.endsWith(".ts"));
    const imports = sources.flatMap((file) => String(read(file)).match(/(?<=from ")[^"]+/g) ?? []);
    const outside = new Set(imports.filter((path) => !path.startsWith("./")));
    expect(outside).toEqual(new Set(["tinsel-ds/graphics", "tinsel-ds/hardware"]));
  });
});

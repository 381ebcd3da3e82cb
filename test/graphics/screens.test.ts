import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { EMULATOR_NAMES, type Screen } from "../../tools/emulator/index.js";
import { matchScreenshot } from "../../tools/emulator/picture.js";
import { type Command, Remote } from "../hardware/remote.js";
import { pixelsOf } from "./model.js";

const [RED, GREEN, BLUE, GOLD, WHITE] = [0x001f, 0x03e0, 0x7c00, 0x335f, 0x7fff];

function characters(first: number, last: number): string {
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

const ALPHABET = `${characters(0x20, 0x7e)}${characters(0xa0, 0xff)}←↑→↓•…\u0001語🎄`;
const SPECIMEN = (ALPHABET.match(/.{1,34}/gu) ?? []).join("\\n");

describe.each(EMULATOR_NAMES)("in %s", (emulator) => {
  let remote: Remote;
  beforeAll(async () => {
    remote = await Remote.boot(emulator);
  });
  afterAll(() => remote.ds.close());

  const coloursOn = (screen: Screen) => [...new Set(pixelsOf(remote.ds.screenshot(screen)))];
  /** The colours on the top screen and on the bottom one after the commands. */
  function draw(...commands: Command[]): number[][] {
    remote.run(commands.map((command) => ["draw", ...command]));
    remote.ds.step(2);
    return [coloursOn("top"), coloursOn("bottom")];
  }

  test("a back page stays hidden until it is shown", () => {
    expect(draw(["top"], ["clear", RED], ["bottom"], ["clear", BLUE])).toEqual([[0], [0]]);
    expect(draw(["showFrame", 0])).toEqual([[RED], [0]]);
    expect(draw(["showBottom"])).toEqual([[RED], [BLUE]]);
    expect(remote.call("draw", "frames")).toBe("1");
  });

  test("the top pages alternate, unless the picture is kept", () => {
    draw(["top"], ["clear", RED], ["showFrame", 0], ["clear", GREEN], ["showFrame", 0]);
    expect(draw(["pixel", 5, 5, WHITE], ["showFrame", 1])[0]).toEqual([RED, WHITE]);
    expect(draw(["pixel", 6, 5, BLUE], ["flipTop"])[0]).toEqual([RED, WHITE, BLUE]);
    const reads = [
      [5, 5],
      [6, 5],
      [256, 0],
    ].map((place) => ["draw", "getPixel", ...place]);
    expect(remote.run(reads).map(Number)).toEqual([0x8000 | WHITE, 0x8000 | RED, 0]);
  });

  test("drawing on a visible page appears without a flip", () => {
    const shown = draw(["visibleTop"], ["clear", GOLD], ["visibleBottom"], ["clear", GREEN]);
    expect(shown).toEqual([[GOLD], [GREEN]]);
    expect(draw(["bottom"], ["clear", RED], ["flipBottom"])).toEqual([[GOLD], [RED]]);
  });

  test("no frame shows parts of two pictures, on either screen", () => {
    draw(["top"], ["clear", 0], ["bottom"], ["clear", 0], ["showBoth", 0]);
    remote.send([["draw", "flash", 6]]);
    const seen = new Set<string>();
    const finished = remote.ds.runUntil(() => {
      seen.add(coloursOn("both").join());
      return !remote.busy;
    }, 2);
    remote.ds.step();
    seen.add(coloursOn("both").join());
    expect(finished).toBe(true);
    expect([...seen]).toEqual(["0", "1", "2", "3", "4", "5", "6"]);
  });

  test("every shape and glyph matches the reference picture", () => {
    draw(
      ["top"],
      ["clear", 0x1841],
      ["fillRect", 8, 8, 50, 36, BLUE],
      ["rect", 66, 8, 50, 36, WHITE],
      ["fillRoundRect", 124, 8, 56, 36, 8, RED],
      ["roundRect", 188, 8, 60, 36, 12, GOLD],
      ["fillCircle", 32, 80, 24, GOLD],
      ["circle", 90, 80, 24, GREEN],
      ["fillTriangle", 124, 104, 146, 54, 180, 94, GREEN],
      ...[54, 66, 80, 104].map((y) => ["line", 188, 104, 248, y, WHITE]),
      ["image", 8, 116],
      ["text", "Scale 2", 50, 120, WHITE, 2, 0],
      ["centredText", "Bold 3", 128, 148, GOLD, 3, 1],
      ["bottom"],
      ["clear", 0x1841],
      ["text", SPECIMEN, 8, 14, WHITE, 1, 0],
      ["text", SPECIMEN, 8, 96, GOLD, 1, 1],
      ["showBoth", 0],
    );
    matchScreenshot(remote.ds.screenshot(), packagePath("test/graphics/specimen.png"));
  });
});

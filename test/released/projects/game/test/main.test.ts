import { bootRom, buildProgram, type Picture } from "tinsel-ds/test";
import { expect, test } from "vitest";

const RED = [255, 0, 0];

function colourAt({ data, width }: Picture, x: number, y: number): number[] {
  const start = 4 * (y * width + x);
  return [...data.subarray(start, start + 3)];
}

test("the bauble goes where the stylus touches", async () => {
  const { rom } = await buildProgram("src/main.ts");
  const ds = await bootRom(rom);
  ds.step(30);
  expect(colourAt(ds.screenshot("bottom"), 128, 96)).toEqual(RED);
  ds.tap(40, 150);
  expect(colourAt(ds.screenshot("bottom"), 40, 150)).toEqual(RED);
  expect(colourAt(ds.screenshot("bottom"), 128, 96)).not.toEqual(RED);
  ds.close();
});

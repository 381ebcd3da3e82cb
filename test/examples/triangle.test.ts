import { expect, test } from "vitest";
import { matchScreens, startExample } from "./example.js";

test("the stylus and the D-pad move the star, which stays on the screen", async () => {
  const ds = await startExample("triangle");
  matchScreens(ds, "triangle");
  ds.tap(140, 20);
  matchScreens(ds, "triangle-bent");

  ds.tap(255, 0);
  const inCorner = ds.screenshot("top");
  ds.tap(240, 10);
  expect(Buffer.compare(ds.screenshot("top").data, inCorner.data)).not.toBe(0);
  ds.hold("Right");
  ds.hold("Up");
  ds.step(20);
  expect(Buffer.compare(ds.screenshot("top").data, inCorner.data)).toBe(0);
});

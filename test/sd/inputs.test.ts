// Inputs on the SD card, in the cartridge's menu.

import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { matchScreenshot, readAnswers, readCardUse } from "../../tools/test/index.js";
import { checksum, checksumOf, romOf, scripted } from "../menu/fixtures.js";
import { BOLD, COLOUR, readText } from "../menu/pixels.js";
import { Player } from "../menu/player.js";
import { Fat, makeImage } from "./fat.js";

const day = (number) => `2024/${String(number).padStart(2, "0")}`;
const boot = async (slots, sd, hand = "buttons", emulator = "desmume") =>
  Player.boot(await romOf(slots), hand, emulator, { sd });
const see = ({ ds }, name) =>
  matchScreenshot(ds.screenshot(), packagePath("test/sd/references", `${name}.png`));

test("each way of naming a day's file is found, the plainest first", async () => {
  const names = [
    ["day1.txt", "1.txt", "01.txt.txt", "01.txt"],
    ["2.txt"],
    ["Day03.TXT"],
    ["04.txt.txt"],
    ["05/b.txt", "05/._a.txt", "05/a.txt"],
    ["._06.txt", "06.md", "06", "16.txt", "06 (1).txt"],
  ];
  const paths = [...names.flat().map((name) => `2024/${name}`), "Toys/SUM.txt", "lone.txt"];
  const files = Object.fromEntries(paths.map((path) => [`TINSEL/inputs/${path}`, `${path}\r\n`]));
  const ids = [...names.map((_, index) => day(index + 1)), "lone", "toys/sum"];
  const player = await boot(
    ids.map((id) => checksum(id, "sample\n")),
    makeImage(files),
  );
  const days = names.slice(0, 5).map((list) => `2024/${list.at(-1)}`);
  expect(player.runAll(ids.length, () => readAnswers(player.ds).part1)).toEqual(
    [...days, "sample", "lone.txt", "Toys/SUM.txt"].map((text) => checksumOf(`${text}\n`)),
  );
});

test("a page that was saved by mistake, and a bad line, are errors on screen", async () => {
  const files = {
    "tinsel/inputs/2024/01.txt": "<!DOCTYPE html><html>",
    "tinsel/inputs/2024/02.txt": Buffer.from("\uFEFFrefuse:2:No.\r\nthis one  \r\n\r\n", "utf16le"),
  };
  const image = makeImage(files);
  const player = await boot(
    [1, 2].map((n) => scripted(day(n), "", ["say:1:a"])),
    image,
  );
  player.run();
  expect(() => readAnswers(player.ds)).toThrow("The input is a saved HTML page");
  expect(readText(player.top, 28, 47, COLOUR.snow, BOLD)).toBe("Bad input");
  player.press("Right");
  player.run();
  expect(() => readAnswers(player.ds)).toThrow("Line 2: No.");
  expect(readText(player.top, 14, 92, COLOUR.ice)).toBe("this one");
  expect([...new Fat(image).files().keys()]).toEqual(Object.keys(files));
});

test.each(["buttons", "stylus"])("with the %s, any file can be picked, and stays", async (hand) => {
  const notes = Array.from({ length: 11 }, (_, n) => [
    `Downloads/input (${10 + n}).txt`,
    `${n}\nb`,
  ]);
  const image = makeImage({
    ...Object.fromEntries(notes.reverse()),
    "Downloads/._input (10).txt": "hidden",
    "a note.txt": "note",
  });
  const slots = [checksum(day(1), "sample\n"), checksum(day(2), "sample\n")];
  const keys = { Select: [210, 181], Pick: [128, 50], Usual: [128, 86], R: [222, 181] };
  const player = await boot(slots, image, hand);
  const press = (button, key = button) => {
    player.press(button, { [button]: keys[key] });
    player.settle();
  };
  press("Select");
  see(player, "tools");
  press("A", "Pick");
  keys.A = [100, 28];
  press("A");
  press("R");
  keys.Down = [100, 44];
  press("Down");
  see(player, "browser");
  keys.A = keys.Down;
  press("A");
  player.run();
  expect(readAnswers(player.ds).part1).toBe(checksumOf("9\nb\n"));
  expect(new Fat(image).text("tinsel/answers.tsv")).toContain("\t../Downloads/input (19).txt\t");
  if (hand === "stylus") return;

  const again = await boot(slots, image);
  again.run();
  expect(readCardUse(again.ds).input).toBe("/Downloads/input (19).txt");
  for (const button of ["Select", "Y"]) again.press(button);
  again.run();
  expect(readAnswers(again.ds).part1).toBe(checksumOf("sample\n"));
});

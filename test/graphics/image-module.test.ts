import { expect, test } from "vitest";
import { encodePng } from "../../tools/emulator/picture.js";
import { imageModule } from "../../tools/toolchain/compile/image-module.js";

function numbersIn(bytes: Uint8Array): number[] {
  return JSON.parse(/\[[^\]]*\]/.exec(imageModule(bytes, "a.png"))?.[0] ?? "");
}

function bmp(
  width: number,
  height: number,
  bits: number,
  pixels: number[],
  palette: number[] = [],
) {
  const header = Buffer.alloc(54);
  header.write("BM");
  header.writeUInt32LE(54 + palette.length, 10);
  header.writeUInt32LE(40, 14);
  header.writeInt32LE(width, 18);
  header.writeInt32LE(height, 22);
  header.writeUInt16LE(bits, 28);
  header.writeUInt32LE(palette.length / 4, 46);
  return Buffer.concat([header, Buffer.from(palette), Buffer.from(pixels)]);
}

const PNG = encodePng({
  width: 2,
  height: 2,
  data: Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 128, 0, 0, 255, 127, 0, 0, 0, 255),
});

test("a PNG's pixels become halfwords, transparent below half alpha", () => {
  expect(numbersIn(PNG)).toEqual([2, 2, 0x801f, 0x83e0, 0, 0x8000]);
});

test("a BMP is opaque, whichever way up and however deep it is", () => {
  const blueThenRed = [255, 0, 0, 0, 0, 0, 255, 0];
  expect(numbersIn(bmp(1, 2, 24, blueThenRed))).toEqual([1, 2, 0x801f, 0xfc00]);
  expect(numbersIn(bmp(1, -2, 32, blueThenRed))).toEqual([1, 2, 0xfc00, 0x801f]);
  expect(numbersIn(bmp(2, 1, 8, [1, 0, 0, 0], blueThenRed))).toEqual([2, 1, 0x801f, 0xfc00]);
});

test.each([
  ["an empty file", new Uint8Array(), "is neither a PNG nor a BMP file"],
  ["a GIF", Buffer.from("GIF89a".padEnd(40)), "is neither a PNG nor a BMP file"],
  ["a PNG's first bytes", PNG.subarray(0, 12), "is not a readable PNG file: it is cut short"],
  ["half a PNG", PNG.subarray(0, 45), "is not a readable PNG file"],
  ["a BMP without its pixels", bmp(8, 8, 24, []), "is not a readable BMP file"],
  ["a BMP of no size", bmp(0, 8, 24, []), "is not a readable BMP file: its size is 0x8"],
  ["too many pixels", bmp(513, 512, 24, []), "is 513x512"],
  ["too long a side", bmp(5000, 1, 24, []), "is 5000x1"],
])("%s is a compile error that names the file", (_, bytes, message) => {
  expect(() => imageModule(bytes, "logo.png")).toThrow(
    expect.objectContaining({
      kind: "compile",
      message: expect.stringContaining(`logo.png ${message}`),
    }),
  );
});

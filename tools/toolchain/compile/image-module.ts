// Turns a PNG or BMP file into the AssemblyScript module that `import { image } from` it yields.
// The data has the layout of `Image` in src/graphics/image.ts.

import { decode as decodeBmp } from "bmp-ts";
import { PNG } from "pngjs";
import { TinselError } from "../../base/failure.js";

interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha bytes, in reading order. */
  data: Uint8Array;
}

interface Format {
  name: string;
  signature: Buffer;
  /** Width and height from the header, so that a huge picture is refused before it is decoded. */
  size(file: Buffer): [number, number];
  decode(file: Buffer): Pixels;
}

const MAX_SIDE = 4096;
/** Half a megabyte of the DS's four. */
const MAX_PIXELS = 512 * 512;
/** Every picture of either format is longer, and its size lies within these bytes. */
const HEADER_BYTES = 26;

const OPAQUE = 0x8000;
const HALF_ALPHA = 128;

const FORMATS: Format[] = [
  {
    name: "PNG",
    signature: Buffer.from("\x89PNG", "latin1"),
    size: (file) => [file.readUInt32BE(16), file.readUInt32BE(20)],
    decode: (file) => PNG.sync.read(file),
  },
  {
    name: "BMP",
    signature: Buffer.from("BM"),
    size: bmpSize,
    decode: (file) => opaqueUnlessAlpha(decodeBmp(file, { toRGBA: true })),
  },
];

export function imageModule(bytes: Uint8Array, fileName: string): string {
  const { width, height, data } = readPixels(Buffer.from(bytes), fileName);
  const rows = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => toHalfword(data, 4 * (y * width + x))).join(","),
  );
  return `import { Image } from "tinsel-ds/graphics";

export const image: Image = changetype<Image>(memory.data<u16>([
${width},${height},
${rows.join(",\n")}
]));
`;
}

function readPixels(file: Buffer, fileName: string): Pixels {
  const refuse = (reason: string) =>
    new TinselError("compile", `${fileName} ${reason}.`, { file: fileName });
  const format = FORMATS.find(({ signature }) =>
    signature.equals(file.subarray(0, signature.length)),
  );
  if (!format) throw refuse("is neither a PNG nor a BMP file");
  const broken = (reason: string) => refuse(`is not a readable ${format.name} file: ${reason}`);
  if (file.length < HEADER_BYTES) throw broken("it is cut short");

  const [width, height] = format.size(file);
  if (width <= 0 || height <= 0) throw broken(`its size is ${width}x${height}`);
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
    throw refuse(
      `is ${width}x${height}. An image holds at most as many pixels as 512x512, ` +
        `and ${MAX_SIDE} along a side`,
    );
  }
  try {
    return format.decode(file);
  } catch (error) {
    throw broken((error as Error).message);
  }
}

function bmpSize(file: Buffer): [number, number] {
  // OS/2's 12-byte header has 16-bit sizes. Elsewhere a negative height means top row first.
  if (file.readUInt32LE(14) === 12) return [file.readUInt16LE(18), file.readUInt16LE(20)];
  return [file.readInt32LE(18), Math.abs(file.readInt32LE(22))];
}

/** A BMP file without transparency decodes with an alpha of zero throughout. */
function opaqueUnlessAlpha({ width, height, data }: Pixels): Pixels {
  const isAlpha = (index: number) => index % 4 === 3;
  if (data.some((value, index) => isAlpha(index) && value !== 0)) return { width, height, data };
  return { width, height, data: data.map((value, index) => (isAlpha(index) ? 255 : value)) };
}

function toHalfword(data: Uint8Array, at: number): number {
  if (data[at + 3] < HALF_ALPHA) return 0;
  return OPAQUE | (data[at] >> 3) | ((data[at + 1] >> 3) << 5) | ((data[at + 2] >> 3) << 10);
}

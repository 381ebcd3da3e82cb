// A module's data segments, as one image.

import type { WasmModule } from "../wasm/module.js";

/** The bytes from `base` to the end of the last segment. */
export function staticData({ data }: WasmModule, base: number): Uint8Array {
  const placed = data.flatMap(({ address, bytes }) =>
    address === undefined ? [] : [{ start: address - base, bytes }],
  );
  const end = placed.reduce((last, { start, bytes }) => Math.max(last, start + bytes.length), 0);
  const image = new Uint8Array(end);
  for (const { start, bytes } of placed) image.set(bytes, start);
  return image;
}

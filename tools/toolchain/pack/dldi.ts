// A ROM's DLDI stub: finding it, describing it, and patching a driver into it as a loader does.
// It uses nothing of Node's, so the page of `tinsel play` runs it too.

import { BINARY, HEADER } from "./format.js";

/** Offsets in a stub or a driver. Each range is a start and an end. */
export const DLDI = {
  sizeBits: 0x0d,
  fixes: 0x0e,
  roomBits: 0x0f,
  name: 0x10,
  all: 0x40,
  glue: 0x48,
  addressTable: 0x50,
  bss: 0x58,
  id: 0x60,
  features: 0x64,
  functions: 0x68,
  end: 0x80,
} as const;

const MAGIC = [0xed, 0xa5, 0x8d, 0xbf, ...new TextEncoder().encode(" Chishm\0")];
/** The bits of `fixes`: three ranges whose addresses are to be moved, and the BSS to be cleared. */
const FIX = { all: 1, glue: 2, addressTable: 4, bss: 8 } as const;
const FEATURE = { read: 1, write: 2 };
const WORD = 4;

export interface DldiStub {
  /** In the file. */
  offset: number;
  /** In RAM. */
  address: number;
  /** The room for a driver. */
  reservedBytes: number;
  /** The name of the driver that has been patched in, if one has. */
  driver: string | null;
  writes: boolean;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The first stub in the ARM9 binary. */
export function findStub(rom: Uint8Array): DldiStub | null {
  const view = viewOf(rom);
  const field = (offset: number): number => view.getUint32(HEADER.arm9 + offset, true);
  const start = field(BINARY.offset);
  const end = Math.min(start + field(BINARY.size), rom.length);
  for (let offset = start; offset + DLDI.end <= end; offset += WORD) {
    if (rom[offset] !== MAGIC[0] || MAGIC.some((byte, at) => rom[offset + at] !== byte)) continue;
    const features = view.getUint32(offset + DLDI.features, true);
    const name = String.fromCharCode(...rom.subarray(offset + DLDI.name, offset + DLDI.all));
    return {
      offset,
      address: field(BINARY.address) + offset - start,
      reservedBytes: Math.min(2 ** rom[offset + DLDI.roomBits], end - offset),
      driver: features & FEATURE.read ? name.split("\0")[0] : null,
      writes: (features & FEATURE.write) !== 0,
    };
  }
  return null;
}

/** A copy of the ROM, with the driver in its stub and moved to the stub's address. */
export function patchDriver(rom: Uint8Array, stub: DldiStub, driver: Uint8Array): Uint8Array {
  const size = 2 ** driver[DLDI.sizeBits];
  if (size > stub.reservedBytes) {
    throw new RangeError(`The driver needs ${size} bytes, and the stub has ${stub.reservedBytes}.`);
  }
  const patched = new Uint8Array(rom);
  const place = patched.subarray(stub.offset, stub.offset + size);
  place.set(driver);
  place[DLDI.roomBits] = rom[stub.offset + DLDI.roomBits];

  const [source, target] = [viewOf(driver), viewOf(place)];
  const base = source.getUint32(DLDI.all, true);
  const range = (field: number): number[] =>
    [field, field + WORD].map((at) => source.getUint32(at, true) - base);
  const move = (from: number, to: number): void => {
    for (let at = from; at < to; at += WORD) {
      const offset = source.getUint32(at, true) - base;
      if (offset >= 0 && offset <= size) target.setUint32(at, stub.address + offset, true);
    }
  };
  move(DLDI.all, DLDI.id);
  move(DLDI.functions, DLDI.end);
  for (const name of ["all", "glue", "addressTable"] as const) {
    const [from, to] = range(DLDI[name]);
    if (driver[DLDI.fixes] & FIX[name]) move(Math.max(from, DLDI.end), to);
  }
  if (driver[DLDI.fixes] & FIX.bss) place.fill(0, ...range(DLDI.bss));
  return patched;
}

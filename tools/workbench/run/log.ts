// Receives console.log and trace from the DS, through the ring that crt0/lowered/log.c fills.

import { MEMORY } from "../../base/memory-map.js";
import type { Emulator } from "../../emulator/index.js";
import type { Transcript } from "./transcript.js";

const RING = { listening: 0, written: 4, taken: 8, bytes: 12 } as const;
const RING_BYTES = 2048;
/** A record's count of numbers when it is a line of console.log. A stream's is less by its number. */
const PLAIN = 0xffffffff;
const MAX_VALUES = 5;

export function formatTrace(message: string, values: number[]): string {
  return `trace: ${message}${values.length > 0 ? " " : ""}${values.join(", ")}`;
}

/** Returns the function to call after every frame. */
export function listenToLog(emulator: Emulator, transcript: Transcript): () => void {
  const setWord = (offset: number, value: number): void =>
    emulator.write(MEMORY.LOG_ADDRESS + offset, new Uint8Array(Uint32Array.of(value).buffer));
  let pending = Buffer.alloc(0);
  let taken = emulator.readU32(MEMORY.LOG_ADDRESS + RING.taken);
  return () => {
    // Each time, since the crt0 clears it, and melonDS runs nothing in its first frame.
    setWord(RING.listening, 1);
    const written = emulator.readU32(MEMORY.LOG_ADDRESS + RING.written);
    if (written === taken) return;
    const ring = emulator.read(MEMORY.LOG_ADDRESS + RING.bytes, RING_BYTES);
    const length = Math.min((written - taken) >>> 0, RING_BYTES);
    const fresh = Uint8Array.from({ length }, (_, index) => ring[(taken + index) % RING_BYTES]);
    taken = written;
    setWord(RING.taken, taken);
    pending = Buffer.concat([pending, fresh]);
    for (let used = -1; used !== 0; ) {
      used = printRecord(pending, transcript);
      pending = pending.subarray(used);
    }
  };
}

/** A record is a count of numbers, a count of text bytes, the numbers and the text. */
function printRecord(bytes: Buffer, transcript: Transcript): number {
  if (bytes.length < 8) return 0;
  const head = bytes.readUInt32LE(0);
  const count = head > MAX_VALUES ? 0 : head;
  const textStart = 8 + count * 8;
  const end = textStart + bytes.readUInt32LE(4);
  if (bytes.length < end) return 0;
  const text = bytes.toString("utf16le", textStart, end);
  const values = Array.from({ length: count }, (_, index) => bytes.readDoubleLE(8 + index * 8));
  if (head <= MAX_VALUES) transcript.log(formatTrace(text, values));
  else if (head === PLAIN) transcript.log(text);
  else transcript.print(PLAIN - head, text);
  return end;
}

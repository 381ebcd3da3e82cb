// Stands in on Node for the imports that crt0/lowered/native.h supplies on the DS. Node has no screens and
// no timers to offer, and never collects garbage, so that it checks the DS's collector.

import { MEMORY } from "../../base/memory-map.js";
import { formatTrace } from "./log.js";
import { type Memory, OUTCOME, readString } from "./report.js";
import type { Transcript } from "./transcript.js";

export const PAGE_BYTES = 0x10000;
const MAX_MEMORY_BYTES = 1 << 30;
const SQRT_RESULT = 0x040002b4;
const SQRT_INPUT_LOW = 0x040002b8;
const SQRT_INPUT_HIGH = 0x040002bc;

/** Unwinds the Wasm stack. Its own stack trace says where from. */
export class Stop extends Error {
  constructor(
    readonly outcome: number,
    readonly messageAddress: number,
  ) {
    super();
  }
}

export class NodeHost implements Memory {
  memory = new WebAssembly.Memory({ initial: 0 });
  heapStart = 0;
  readonly #registers = new Map<number, number>();

  constructor(readonly transcript: Transcript) {}

  read(address: number, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, address, length);
  }

  setReportWord(offset: number, value: number): void {
    new DataView(this.memory.buffer).setUint32(MEMORY.REPORT_ADDRESS + offset, value, true);
  }

  imports(): WebAssembly.Imports {
    const text = (address: number): string => readString(this, address) ?? "";
    const print = (address: number): void => this.transcript.log(text(address));
    const read = (address: number): number => this.#readRegister(address);
    const write = (address: number, value: number): unknown =>
      this.#registers.set(address, value >>> 0);
    const stop = (outcome: number, message: number): never => {
      throw new Stop(outcome, message);
    };
    const needsConsole = (): never => {
      throw new WebAssembly.RuntimeError("This needs the DS's hardware: leave out --on node");
    };
    const levels = ["debug", "error", "info", "log", "warn"];
    return {
      env: {
        abort: (message: number) => stop(OUTCOME.trap, message),
        "performance.now": () => performance.now(),
        seed: () => Date.now(),
        trace: (message: number, count: number, ...values: number[]) =>
          this.transcript.log(formatTrace(text(message), values.slice(0, count))),
        "console.assert": (holds: number, message: number) => holds || print(message),
        ...Object.fromEntries(levels.map((level) => [`console.${level}`, print])),
      },
      native: {
        ...{ read8: read, read16: read, read32: read },
        ...{ write8: write, write16: write, write32: write },
        ...{ halt: needsConsole, runDma: needsConsole, runOverlay: needsConsole },
        // There is no SD card: the DLDI driver's features read as 0, so it is never called.
        ...{ callDriver: needsConsole, holdInterruptions() {}, allowInterruptions() {} },
        stop,
        print: (stream: number, address: number) => this.transcript.print(stream, text(address)),
        vblankCount: () => 0,
        hostTime: () => Date.now(),
        flushDataCache: () => {},
        collectWithStack: () => 0,
        heapStart: () => this.heapStart,
        heapEnd: () => this.memory.buffer.byteLength,
        growHeap: (pages: number) =>
          this.memory.buffer.byteLength + pages * PAGE_BYTES > MAX_MEMORY_BYTES
            ? 0
            : this.memory.grow(pages) * PAGE_BYTES,
      },
    };
  }

  #readRegister(address: number): number {
    if (address !== SQRT_RESULT) return this.#registers.get(address) ?? 0;
    const word = (at: number): bigint => BigInt(this.#registers.get(at) ?? 0);
    const value = (word(SQRT_INPUT_HIGH) << 32n) | word(SQRT_INPUT_LOW);
    let root = BigInt(Math.floor(Math.sqrt(Number(value)))) + 1n;
    while (root * root > value) root--;
    return Number(root);
  }
}

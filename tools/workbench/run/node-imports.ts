// Stands in on Node for the imports that crt0/lowered/native.h supplies on the DS. Node has no screens and
// no timers to offer. It collects garbage only if it must, so that it checks the DS's collector.

import { MEMORY } from "../../base/memory-map.js";
import { formatTrace } from "./log.js";
import { type Memory, OUTCOME, readString } from "./report.js";
import { SHADOW_TOP } from "./shadow-stack.js";
import type { Transcript } from "./transcript.js";

export const PAGE_BYTES = 0x10000;
const MAX_UNCOLLECTED_BYTES = 512 << 20;
/** A gigabyte of heap, and the collector's tables above it, of which it touches little. */
const MAX_COLLECTED_BYTES = 1600 << 20;
const SQRT_RESULT = 0x040002b4;
const SQRT_INPUT_LOW = 0x040002b8;
const SQRT_INPUT_HIGH = 0x040002bc;

/** Unwinds the Wasm stack for a JavaScript exception. */
const THROWN = Symbol();

/** Unwinds the Wasm stack. Its own stack trace says where from. */
export class Stop extends Error {
  constructor(
    readonly outcome: number,
    readonly messageAddress: number,
  ) {
    super();
  }
}

/** A failed check in AssemblyScript. */
export class Abort extends Stop {}

export class NodeHost implements Memory {
  memory = new WebAssembly.Memory({ initial: 0 });
  heapStart = 0;
  /** The module's `__collectFrom`, if it keeps a shadow stack. */
  collect?: (stackPointer: number, stackTop: number) => void;
  /** Its `__attempt`, if it is standard TypeScript. */
  attempt?: (code: number, frame: number, callee: number) => number;
  /** How often the module has printed. */
  prints = 0;
  #spare = { start: 0, end: 0 };
  readonly #seed: number;
  readonly #registers = new Map<number, number>();

  /** A second attempt draws the same random numbers, and leaves out what the first has printed. */
  constructor(
    readonly transcript: Transcript,
    readonly firstAttempt?: NodeHost,
  ) {
    this.#seed = firstAttempt ? firstAttempt.#seed : Date.now();
  }

  read(address: number, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, address, length);
  }

  setReportWord(offset: number, value: number): void {
    new DataView(this.memory.buffer).setUint32(MEMORY.REPORT_ADDRESS + offset, value, true);
  }

  imports(): WebAssembly.Imports {
    const text = (address: number): string => readString(this, address) ?? "";
    const isNews = (): boolean => ++this.prints > (this.firstAttempt?.prints ?? 0);
    const print = (address: number): unknown => isNews() && this.transcript.log(text(address));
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
        abort: (message: number) => {
          throw new Abort(OUTCOME.trap, message);
        },
        "performance.now": () => performance.now(),
        seed: () => this.#seed,
        trace: (message: number, count: number, ...values: number[]) =>
          isNews() && this.transcript.log(formatTrace(text(message), values.slice(0, count))),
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
        print: (stream: number, address: number) =>
          isNews() && this.transcript.print(stream, text(address)),
        catching: (code: number, frame: number, callee: number) => {
          try {
            return this.attempt?.(code, frame, callee);
          } catch (error) {
            if (error !== THROWN) throw error;
            return -1;
          }
        },
        unwindToCatch: () => {
          throw THROWN;
        },
        vblankCount: () => 0,
        hostTime: () => Date.now(),
        flushDataCache: () => {},
        collectWithStack: () => this.#collect(),
        heapStart: () => this.heapStart,
        heapEnd: () => this.memory.buffer.byteLength,
        growHeap: (pages: number) => this.#growHeap(pages * PAGE_BYTES),
      },
    };
  }

  /** Growing is slow in V8, so a large memory grows by more than it is asked for. */
  #growHeap(bytes: number): number {
    const size = this.memory.buffer.byteLength;
    // The program may have taken pages for itself.
    const fresh = size === this.#spare.end ? this.#spare.start : size;
    if (fresh + bytes > (this.collect ? MAX_COLLECTED_BYTES : MAX_UNCOLLECTED_BYTES)) return 0;
    if (fresh + bytes > size) {
      const extra = Math.floor((size - this.heapStart) / 4 / PAGE_BYTES);
      this.memory.grow((fresh + bytes - size) / PAGE_BYTES + extra);
    }
    this.#spare = { start: fresh + bytes, end: this.memory.buffer.byteLength };
    return fresh;
  }

  #collect(): boolean {
    this.collect?.(new DataView(this.memory.buffer).getUint32(SHADOW_TOP, true), SHADOW_TOP);
    return this.collect !== undefined;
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

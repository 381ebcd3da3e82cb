// What the ARM7 sees of a console: its switches, and the three chips on its serial bus.

import { MEMORY } from "../../tools/base/memory-map.js";
import { crc16 } from "../../tools/toolchain/pack/crc.js";
import type { Bus } from "./mock-bus.js";

const EXTKEYIN = 0x04000136;
const SPICNT = 0x040001c0;
const SPIDATA = 0x040001c2;
const [IME, IE, IF] = [0x04000208, 0x04000210, 0x04000214];
const SPI_BUSY = 1 << 7;
const SPI_HOLD = 1 << 11;
const MEASURE_X = 0xd0;
const SETTINGS = 0x3fe00;

export interface Frame {
  /** Raw readings, each list taken round and round. The pen is down if they are given. */
  x?: number[];
  y?: number[];
  xButton?: boolean;
  shut?: boolean;
  /** What the ARM9 asks. */
  request?: number;
}

export interface Settings {
  counter: number;
  /** Two of: raw X, raw Y, pixel X, pixel Y. */
  points: number[][];
  damaged?: boolean;
}

export class MockConsole implements Bus {
  /** What the ARM7 posted in each frame. */
  readonly mail: number[] = [];
  /** What was written to the power chip's control register, which starts with sound and lights. */
  readonly power: number[] = [];
  /** For each sleep, the interrupts that could end it, and the power chip's register. */
  readonly sleeps: { sources: number; control?: number }[] = [];
  sources = 1;
  stuck = false;
  readonly #flash = Buffer.alloc(0x40000, 0xff);
  readonly #frames: Frame[];
  #frame: Frame | undefined;
  #control = 0;
  #sent: number[] = [];
  #reply = 0;
  #reading = 0;
  #conversions = 0;
  /** The touch controller's last command decides this, and a loader's has left it off. */
  #penBitWorks = false;

  constructor(copies: Settings[], frames: Frame[]) {
    this.#frames = [...frames];
    this.#flash.writeUInt16LE(SETTINGS / 8, 0x20);
    for (const [index, { counter, points, damaged }] of copies.entries()) {
      const copy = this.#flash.subarray(SETTINGS + 0x100 * index);
      for (const [point, [rawX, rawY, x, y]] of points.entries()) {
        copy.set([rawX, rawX >> 8, rawY, rawY >> 8, x, y], 0x58 + 6 * point);
      }
      copy.writeUInt16LE(counter, 0x70);
      copy.writeUInt16LE(crc16(copy.subarray(0, 0x70)) ^ Number(damaged ?? false), 0x72);
    }
  }

  halt(): boolean {
    this.#frame = this.#frames.shift();
    return this.#frame !== undefined;
  }

  sleep(): void {
    this.sleeps.push({ sources: this.sources, control: this.power.at(-1) });
  }

  read(address: number): number {
    if (address === IE) return this.sources;
    if (address === SPICNT) return this.stuck ? SPI_BUSY : 0;
    if (address === MEMORY.ARM7_REQUEST_ADDRESS) return this.#frame?.request ?? 0;
    if (address === SPIDATA) return this.#reply;
    if (address !== EXTKEYIN) throw new Error(`Read from 0x${address.toString(16)}.`);
    const { x, xButton, shut } = this.#frame ?? {};
    return 0x3e | (xButton ? 0 : 0x01) | (x && this.#penBitWorks ? 0 : 0x40) | (shut ? 0x80 : 0);
  }

  write(address: number, value: number): void {
    if (address === MEMORY.INPUT_MAILBOX_ADDRESS) this.mail.push(value);
    else if (address === SPICNT) this.#control = value;
    else if (address === SPIDATA) this.#transfer(value);
    else if (address === IE) this.sources = value;
    else if (
      ![IME, IF, MEMORY.ARM7_REQUEST_ADDRESS, MEMORY.ARM7_REQUEST_ADDRESS + 4].includes(address)
    )
      throw new Error(`Write to 0x${address.toString(16)}.`);
  }

  #transfer(byte: number): void {
    this.#sent.push(byte);
    const chip = (this.#control >> 8) & 3;
    this.#reply = [this.#powerChip, this.#flashChip, this.#touchChip][chip].call(this, this.#sent);
    if (!(this.#control & SPI_HOLD)) this.#sent = [];
  }

  #powerChip([register, value]: number[]): number {
    if (register === 0 && value !== undefined) this.power.push(value);
    return this.power.at(-1) ?? 0x0d;
  }

  #flashChip([command, high, middle, low, ...rest]: number[]): number {
    if (command !== 3) throw new Error(`Firmware command ${command} is not a read.`);
    return rest.length ? this.#flash[((high << 16) | (middle << 8) | low) + rest.length - 1] : 0;
  }

  #touchChip(sent: number[]): number {
    if (sent.length === 1) {
      this.#penBitWorks = (sent[0] & 3) === 0;
      const readings = (sent[0] === MEASURE_X ? this.#frame?.x : this.#frame?.y) ?? [0];
      this.#reading = readings[this.#conversions++ % readings.length];
    }
    return [0, this.#reading >> 5, (this.#reading << 3) & 0xff][sent.length - 1];
  }
}

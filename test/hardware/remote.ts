// Boots test/programs/drivers and calls the drivers in it, a batch of commands at a time.

import { onTestFinished } from "vitest";
import { MEMORY } from "../../tools/base/memory-map.js";
import { packagePath } from "../../tools/base/paths.js";
import type { Emulator, EmulatorName } from "../../tools/emulator/index.js";
import { bootRom, buildProgram } from "../../tools/test/index.js";

export type Command = (string | number)[];

/** Offsets in the report, as src/runtime/report.ts lays it out. */
const REPORT = { sequence: 0, message: 32, channel: 256 };
const DS_TURN = 1;

export async function driversRom(files?: Map<string, Uint8Array>): Promise<Uint8Array> {
  const { rom } = await buildProgram(packagePath("test/programs/drivers/main.ts"), { files });
  return rom;
}

export class Remote {
  readonly ds: Emulator;
  readonly #channel: number;

  constructor(ds: Emulator) {
    this.ds = ds;
    if (!ds.runUntil(() => this.#report("channel") !== 0, 2)) throw new Error("It did not start.");
    this.#channel = this.#report("channel");
  }

  static async boot(emulator: EmulatorName, rom?: Uint8Array): Promise<Remote> {
    return new Remote(await bootRom(rom ?? (await driversRom()), { emulator }));
  }

  /** A DS that is closed when the test ends. */
  static async forTest(emulator: EmulatorName, rom?: Uint8Array): Promise<Remote> {
    const remote = await Remote.boot(emulator, rom);
    onTestFinished(() => remote.ds.close());
    return remote;
  }

  /** Hands the commands over without running a frame. */
  send(commands: Command[]): void {
    const text = Buffer.from(commands.map((words) => words.join("\t")).join("\n"));
    this.ds.write(this.#channel + 8, text);
    this.ds.write(this.#channel, new Uint8Array(Uint32Array.of(DS_TURN, text.length).buffer));
  }

  get busy(): boolean {
    return this.ds.readU32(this.#channel) === DS_TURN;
  }

  /** A reply for each command. If the program stops, its message is thrown. */
  run(commands: Command[]): string[] {
    this.send(commands);
    const stopped = () => this.#report("sequence") !== 0;
    if (!this.ds.runUntil(() => !this.busy || stopped(), 5)) throw new Error("No reply in 5 s.");
    if (stopped()) throw new Error(this.#string(this.#report("message")));
    const reply = this.ds.read(this.#channel + 8, this.ds.readU32(this.#channel + 4));
    return Buffer.from(reply).toString().split("\n");
  }

  call(...command: Command): string {
    return this.run([command]).join("\n");
  }

  #report(field: keyof typeof REPORT): number {
    return this.ds.readU32(MEMORY.REPORT_ADDRESS + REPORT[field]);
  }

  #string(address: number): string {
    if (address === 0) return "The program stopped without a message.";
    return Buffer.from(this.ds.read(address, this.ds.readU32(address - 4))).toString("utf16le");
  }
}

import { expect, onTestFinished, test } from "vitest";
import { awaitRun, bootRom, EMULATOR_NAMES } from "../../tools/test/index.js";
import { buildFromC } from "../../tools/toolchain/build/module.js";
import { packProgram } from "../../tools/toolchain/build/program.js";

/** Three times what the ring holds, in far less than a frame. */
const LINES = 400;
const PROGRAM = `#include "core.h"
void log_message(u32 text);
static const struct { u32 bytes; u16 text[4]; } LINE = {8, u"line"};
static void run(u32) { for (u32 n = 0; n < ${LINES}; n++) log_message((u32)LINE.text); }
MODULE_HEADER(run, nullptr);`;

test.each(EMULATOR_NAMES)(
  "%s loses no line of a burst of logging at start-up",
  async (emulator) => {
    const ds = await bootRom((await packProgram(await buildFromC(PROGRAM))).rom, { emulator });
    onTestFinished(() => ds.close());
    const lines: string[] = [];
    expect(awaitRun(ds, 1, (line) => lines.push(line))).toBe(true);
    expect(lines).toEqual(Array(LINES).fill("line"));
  },
);

// Carries out the commands of test/hardware/remote.ts on the DS, so that one ROM serves every test
// of the drivers. A request has a command a line, with tabs between its words; so has the reply.

import { waitForVblank } from "tinsel-ds/hardware";
import { read32, write32 } from "../../../src/runtime/native";
import { report } from "../../../src/runtime/report";
import { Command } from "./command";
import { runFiles } from "./files";
import { runGraphics } from "./graphics";
import { runHardware, watchInput } from "./hardware";
import { runSd } from "./sd";

/** Whose turn it is, the text's length, then the text. Its address is posted in the report. */
const CHANNEL = memory.data(8 + 65536, 4);
const DS_TURN = 1;
const HOST_TURN = 0;

export function main(): void {
  write32(report().picture, <u32>CHANNEL);
  while (true) {
    waitForVblank();
    watchInput();
    if (read32(CHANNEL) === DS_TURN) serve();
  }
}

function serve(): void {
  const lines = String.UTF8.decodeUnsafe(CHANNEL + 8, read32(CHANNEL + 4)).split("\n");
  const reply = lines.map<string>((line: string): string => run(new Command(line))).join("\n");
  write32(
    CHANNEL + 4,
    <u32>String.UTF8.encodeUnsafe(changetype<usize>(reply), reply.length, CHANNEL + 8),
  );
  write32(CHANNEL, HOST_TURN);
}

function run(command: Command): string {
  if (command.group === "draw") return runGraphics(command);
  if (command.group === "sd") return runSd(command);
  return command.group === "files" ? runFiles(command) : runHardware(command);
}

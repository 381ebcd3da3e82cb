// tinsel info: what a ROM holds, and whether it is sound.

import { TinselError } from "../../base/failure.js";
import { type Binary, hex, readRomFile } from "../../toolchain/pack/header.js";
import { inspectRom, type RomReport } from "../../toolchain/pack/inspect.js";

const LABEL_WIDTH = 12;

export async function info(path: string, options: { json?: boolean }): Promise<void> {
  const report = inspectRom(readRomFile(path));
  const error = report.ok
    ? undefined
    : new TinselError("input", printable(`${path} is broken. ${report.problems.join(" ")}`));
  if (options.json) {
    // One object holds both the report and the error, so the command cannot throw.
    console.log(JSON.stringify({ ...report, error }));
    if (error) process.exitCode = 1;
    return;
  }
  console.log(describeRom(report).map(printable).join("\n"));
  if (error) throw error;
}

function describeRom(report: RomReport): string[] {
  const row = (label: string, text: string) => label.padEnd(LABEL_WIDTH) + text;
  const checksums = report.checksums.map(
    ({ name, stored, computed }) => `${name} ${stored === computed ? "ok" : "WRONG"}`,
  );
  return [
    row("Title", report.title),
    row("Banner", report.banner?.titles.en.replaceAll("\n", " / ") ?? "none"),
    row("Game code", report.gameCode),
    row("Console", report.unitCode === 0 ? "DS" : "DSi"),
    row("Size", `${count(report.size)} bytes`),
    row("ARM9", describeBinary(report.arm9)),
    row("ARM7", describeBinary(report.arm7)),
    row("DLDI", describeStub(report.dldi)),
    row("CRCs", checksums.join(", ")),
    row("Files", count(report.files.length)),
    ...report.files.map(({ path, size }) => `${count(size).padStart(LABEL_WIDTH - 2)}  ${path}`),
  ];
}

function describeBinary({ size, address, entry }: Binary): string {
  return `${count(size)} bytes at ${hex(address, 8)}, entered at ${hex(entry, 8)}`;
}

function describeStub(stub: RomReport["dldi"]): string {
  if (!stub) return "no stub, so no SD card";
  const room = `${count(stub.reservedBytes)} bytes at ${hex(stub.address, 8)}`;
  if (stub.driver === null) return `a stub of ${room}, for a loader to patch`;
  return `the ${stub.writes ? "" : "read-only "}driver "${stub.driver}", in ${room}`;
}

function count(value: number): string {
  return value.toLocaleString("en-US");
}

/** Titles and names come from the ROM, and must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}

// The global `process`.

import { MAIN_PATH, TAKES_PATH, WORKING_FOLDER } from "tinsel:project";
import { elapsedMilliseconds } from "../kernel/clock";
import { refuse } from "../kernel/exceptions";
import { callWithList } from "../kernel/functions";
import { heapBytes, inputSize, isInputGiven, stopFinished } from "../kernel/host";
import { enqueueTick } from "../language/jobs";
import { Value } from "../layout/types";
import { STANDARD_INPUT } from "./disk";
import { atEnd, report, Stream } from "./run";
import { ReadStream, WriteStream } from "./streams";

const NANOSECONDS = 1e9;

/** A script that can only get the name of its input from there finds one. */
export const argv: string[] =
  TAKES_PATH && inputSize() > 0 && isInputGiven()
    ? ["/usr/bin/node", MAIN_PATH, "input.txt"]
    : ["/usr/bin/node", MAIN_PATH];
export const env: Record<string, string | undefined> = {};
export const platform = "linux";
export const stdin = new ReadStream(STANDARD_INPUT, undefined);
export const stdout = new WriteStream(Stream.Output);
export const stderr = new WriteStream(Stream.Errors);

let exitCode: number | undefined;

function refuseFailure(): void {
  if (exitCode) refuse(`The program exited with the code ${exitCode}`);
}

export function exit(code: Value = exitCode): never {
  exitCode = +(code ?? 0);
  report();
  refuseFailure();
  return stopFinished() as never;
}

export function cwd(): string {
  return WORKING_FOLDER;
}

export function nextTick(callback: Value, ...values: Value[]): void {
  enqueueTick(() => callWithList(callback, undefined, values));
}

export function nanoseconds(): number {
  return Math.floor(elapsedMilliseconds() * 1e6);
}

function makeHrtime(): Value {
  const hrtime = (since: number[] = [0, 0]): number[] => {
    const passed = nanoseconds() - since[0] * NANOSECONDS - since[1];
    return [Math.floor(passed / NANOSECONDS), passed % NANOSECONDS];
  };
  hrtime.bigint = (): bigint => BigInt(nanoseconds());
  return hrtime;
}

export const hrtime = makeHrtime();

export function uptime(): number {
  return elapsedMilliseconds() / 1000;
}

export function memoryUsage(): object {
  const used = heapBytes();
  return { rss: used, heapTotal: used, heapUsed: used, external: 0, arrayBuffers: 0 };
}

/** @builtin */
export const process = {
  argv,
  cwd,
  env,
  exit,
  hrtime,
  memoryUsage,
  nextTick,
  platform,
  stderr,
  stdin,
  stdout,
  uptime,

  get exitCode(): number | undefined {
    return exitCode;
  },

  set exitCode(code: number | undefined) {
    exitCode = code;
    atEnd(refuseFailure);
  },

  /** No signal ever comes. */
  on(event: string, listener: (code: number) => void): Value {
    if (event === "exit") atEnd(() => listener(exitCode ?? 0));
    else if (event[0] !== "S") refuse(`The event "${event}" of process is not supported`);
    return this;
  },

  [Symbol.toStringTag]: "process",
};

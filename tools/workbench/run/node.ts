// Runs a solver's Wasm on Node, where it serves as the oracle for the DS.

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { type SourcePlace, TinselError } from "../../base/failure.js";
import { buildWasm } from "../../toolchain/build/wasm.js";
import type { Compiled, CompileRequest } from "../../toolchain/compile/request.js";
import { decodeWasm } from "../../toolchain/wasm/decode.js";
import { functionTitle, placesOf } from "../../toolchain/wasm/places.js";
import { Abort, NodeHost, PAGE_BYTES, Stop } from "./node-imports.js";
import {
  type Answers,
  crashError,
  OUTCOME,
  REPORT,
  readAnswers,
  readString,
  timeoutError,
} from "./report.js";
import { addShadowStack, SHADOW_TOP } from "./shadow-stack.js";
import type { Transcript } from "./transcript.js";

const OBJECT_HEADER_BYTES = 8;
const ARRAY_BUFFER_ID = 1;
const STRING_ID = 2;
/** The DS has room for deeper recursion than V8's default of 1 MB allows. */
const STACK_KILOBYTES = 3500;
const FRAMES_TRACED = 50;

/** V8's words for a trap, and those of crt0/lowered/trap.c. */
const TRAP_REASONS: [RegExp, string][] = [
  [/by zero/, "Division by zero"],
  [/divide result unrepresentable/, "Integer overflow"],
  [/float unrepresentable/, "The number does not fit in an integer"],
  [/memory access out of bounds/, "Memory access out of bounds"],
  [/signature mismatch|table index/, "Call of a null or invalid function"],
  [/^unreachable$/, "Reached code that should be unreachable"],
];

export interface NodeRun {
  request: CompileRequest;
  input: Uint8Array;
  /** From `encodeSettings`. */
  settings?: string;
  /** Seconds on the wall clock. */
  timeout: number;
  transcript: Transcript;
}

/** Runs the DS's own Wasm, with no collector. If memory runs out, starts again with one. */
export async function runOnNode(run: NodeRun): Promise<Answers> {
  const { transcript } = run;
  const first = new NodeHost(transcript);
  try {
    if (!run.request.gcStress) {
      try {
        return await attempt(run, first);
      } catch (error) {
        if (!(error instanceof TinselError && error.kind === "memory")) throw error;
      }
    }
    const request = { ...run.request, hasVastHeap: true };
    first.memory = new WebAssembly.Memory({ initial: 0 });
    return await attempt({ ...run, request }, new NodeHost(transcript, first));
  } finally {
    transcript.end();
  }
}

async function attempt(run: NodeRun, host: NodeHost): Promise<Answers> {
  const compiled = await buildWasm(run.request);
  const shadowed = run.request.hasVastHeap ? addShadowStack(compiled.wasm) : undefined;
  const module = new WebAssembly.Module((shadowed ?? compiled).wasm as Uint8Array<ArrayBuffer>);
  const { exports } = new WebAssembly.Instance(module, host.imports());
  host.memory = exports.memory as WebAssembly.Memory;
  host.attempt = exports.__attempt as NodeHost["attempt"];
  if (shadowed) {
    host.collect = exports.__collectFrom as NodeHost["collect"];
    new DataView(host.memory.buffer).setUint32(SHADOW_TOP, SHADOW_TOP, true);
  }
  if (run.settings) {
    const text = Buffer.from(run.settings, "utf16le");
    host.setReportWord(REPORT.settings, placeObject(host, STRING_ID, text));
  }
  const input = placeObject(host, ARRAY_BUFFER_ID, run.input);
  host.setReportWord(REPORT.input, input);
  host.heapStart = input + run.input.length;

  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES_TRACED;
  setFlagsFromString(`--stack-size=${STACK_KILOBYTES}`);
  try {
    const timeout = Math.min(Math.ceil(run.timeout * 1000), 2 ** 31 - 1);
    runInNewContext(
      "wasm.__prepare(); wasm.__start(); wasm.main();",
      { wasm: exports },
      { timeout },
    );
  } catch (error) {
    if (!(error instanceof Stop && error.outcome <= OUTCOME.input)) {
      const site = compiled.types.javascript?.sites[(exports.__site as () => number)()];
      const traced = (): SourcePlace | undefined =>
        blame(error as Error, compiled, shadowed?.offsets);
      const isSiteExact =
        error instanceof Stop && error.outcome === OUTCOME.trap && !(error instanceof Abort);
      const named = site?.line ? site : undefined;
      throw explainFailure(error as Error, host, run.request.entry, () =>
        isSiteExact && named ? named : (traced() ?? named),
      );
    }
    host.setReportWord(REPORT.outcome, error.outcome);
    host.setReportWord(REPORT.message, error.messageAddress);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return { ...readAnswers(host, run.request.entry), deviceMs: null };
}

/** Puts an object in pages of its own, and returns its address. */
function placeObject(host: NodeHost, id: number, bytes: Uint8Array): number {
  const start = host.memory.buffer.byteLength;
  const payload = start + OBJECT_HEADER_BYTES;
  host.memory.grow(Math.ceil((OBJECT_HEADER_BYTES + bytes.length) / PAGE_BYTES) + 1);
  new Uint32Array(host.memory.buffer, start, 2).set([id, bytes.length]);
  host.read(payload, bytes.length).set(bytes);
  return payload;
}

function explainFailure(
  error: Error,
  host: NodeHost,
  entry: string,
  place: () => SourcePlace | undefined,
): Error {
  if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") {
    return timeoutError();
  }
  const crash = (outcome: number, reason: string): Error =>
    crashError(outcome, reason, place(), entry);
  if (error instanceof Stop) {
    const fallback = error.outcome === OUTCOME.memory ? "Out of memory" : "Assertion failed";
    return crash(error.outcome, readString(host, error.messageAddress) ?? fallback);
  }
  if (/call stack size/.test(error.message)) {
    return crash(OUTCOME.stack, "Stack overflow: the recursion goes too deep");
  }
  if (error.name !== "RuntimeError") return error;
  const known = TRAP_REASONS.find(([pattern]) => pattern.test(error.message));
  return crash(OUTCOME.trap, known?.[1] ?? error.message);
}

/** The innermost frame that is in the user's own code. */
function blame(error: Error, compiled: Compiled, moved?: number[][]): SourcePlace | undefined {
  const { functions } = decodeWasm(compiled.wasm);
  const places = placesOf(compiled);
  for (const [, index, offset] of (error.stack ?? "").matchAll(/function\[(\d+)\]:(0x\w+)/g)) {
    const target = functions[Number(index)];
    const offsets = moved?.[target.index] ?? target.body.map((step) => step.offset);
    const position = offsets.findLastIndex((start) => start <= Number(offset));
    const before = places(target)?.slice(0, Math.max(position, 0) + 1);
    const place = before?.findLast(({ file }) => file.origin === "user");
    if (!place) continue;
    return { function: functionTitle(target.name), file: place.file.name, line: place.line };
  }
  return undefined;
}

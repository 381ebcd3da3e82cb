// Takes instances to the DS in batches, so that a suite needs few runs of clang and few boots.

import { availableParallelism } from "node:os";
import { TinselError } from "../../base/failure.js";
import { OUTCOME } from "../../workbench/run/report.js";
import { type DeviceOptions, type Ending, runParts } from "./device.js";
import { lowerPart, type Part } from "./program.js";
import type { Instance } from "./script.js";
import { mismatch, type Verdicts } from "./verdicts.js";

/** A batch's code and tables must leave most of the RAM to its memories. */
const BATCH_CHARACTERS = 600_000;
const CHARACTERS_PER_CALL = 40;
const BEYOND_RAM = "The module has used more of its memory than the DS has RAM for.";

export async function runInstances(
  instances: Instance[],
  options: DeviceOptions,
  verdicts: Verdicts,
): Promise<void> {
  const queue = instances.flatMap((instance, index) => prepare(instance, `m${index}_`, verdicts));
  const work = async (): Promise<void> => {
    while (queue.length > 0) await runBatch(takeBatch(queue), options, verdicts);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/** Settles the steps that cannot be run, and lowers the module for the rest. */
function prepare({ wasm, steps }: Instance, prefix: string, verdicts: Verdicts): Part[] {
  if (!steps.some(({ isAssertion }) => isAssertion)) return [];
  const runnable = steps.filter(({ obstacle }) => !obstacle);
  try {
    const parts = wasm ? [lowerPart(wasm, runnable, prefix)] : [];
    for (const step of steps) if (step.obstacle) verdicts.skip(step, step.obstacle);
    return parts;
  } catch (error) {
    for (const step of steps) {
      if (error instanceof TinselError) verdicts.skip(step, error.message);
      else if (step.isAssertion) verdicts.fail(step, String(error));
    }
    return [];
  }
}

function takeBatch(queue: Part[]): Part[] {
  let count = 0;
  for (let size = 0; count < queue.length && size < BATCH_CHARACTERS; count++) {
    size += queue[count].c.length + queue[count].calls.length * CHARACTERS_PER_CALL;
  }
  return queue.splice(0, count);
}

/** A batch that cannot be built is halved, until the blame falls on one module. */
async function runBatch(batch: Part[], options: DeviceOptions, verdicts: Verdicts): Promise<void> {
  let rest: Part[][] = [];
  try {
    rest = [judgeBatch(batch, await runParts(batch, options), verdicts)];
  } catch (error) {
    const half = batch.length >> 1;
    if (half > 0) rest = [batch.slice(0, half), batch.slice(half)];
    else for (const { step } of batch[0].calls) verdicts.fail(step, (error as Error).message);
  }
  for (const parts of rest) if (parts.length > 0) await runBatch(parts, options, verdicts);
}

/** Returns the parts that an endless call kept from starting. */
function judgeBatch(batch: Part[], endings: Ending[], verdicts: Verdicts): Part[] {
  for (const [index, part] of batch.entries()) {
    const own = endings.splice(0, part.calls.length);
    judgePart(part, own, verdicts);
    if (own.length < part.calls.length) return batch.slice(index + 1);
  }
  return [];
}

function judgePart({ calls }: Part, endings: Ending[], verdicts: Verdicts): void {
  let beyondRam = false;
  for (const [index, { step }] of calls.entries()) {
    const ending = endings.at(index);
    beyondRam ||= ending?.outcome === OUTCOME.memory;
    const unfinished = index === endings.length ? "it never ended" : "an earlier call never ended";
    const problem = ending ? mismatch(step, ending) : unfinished;
    if (beyondRam) verdicts.skip(step, BEYOND_RAM);
    else if (problem) verdicts.fail(step, problem);
    else verdicts.pass(step);
  }
}

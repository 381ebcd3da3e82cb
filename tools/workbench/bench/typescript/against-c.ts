// A kernel in standard TypeScript, against the same in C.

import { bootRom } from "../../../emulator/index.js";
import { packOverlays } from "../../../toolchain/build/cartridge.js";
import { buildBase } from "../../../toolchain/build/rom.js";
import { readAnswers, timeoutError } from "../../run/report.js";
import { awaitRun, DEFAULT_TIMEOUT_SECONDS, type SolveOptions } from "../../run/solve.js";
import { buildKernelInC, kernelInput, kernelPath } from "../kernels.js";
import { type Both, checkAnswers, measure } from "./measure.js";
import { answersInNode, type Expected } from "./oracle.js";

export interface KernelRow {
  kernel: string;
  result: string | null;
  ms: Both;
  cMs: Both;
  ratio: Both;
  peakHeapBytes: number;
}

export const kernelFile = (kernel: string): string => kernelPath("typescript", `${kernel}.ts`);

export async function measureKernel(kernel: string, options: SolveOptions): Promise<KernelRow> {
  const input = Buffer.from(kernelInput(kernel));
  const expected = answersInNode(kernelFile(kernel), input);
  const cMs = await timeInC(kernel, input, expected);
  const { ms, peakHeapBytes } = await measure(kernelFile(kernel), input, expected, options);
  const ratio = { melonds: ms.melonds / cMs.melonds, desmume: ms.desmume / cMs.desmume };
  return { kernel, result: expected.part1, ms, cMs, ratio, peakHeapBytes };
}

async function timeInC(id: string, input: Uint8Array, expected: Expected): Promise<Both> {
  const { image } = await buildKernelInC(id);
  const { base } = await buildBase("main");
  const slot = { id, title: "", overlay: image, input, isSample: true, hasRender: false };
  const rom = packOverlays(base, [slot], {});
  const ms = { melonds: 0, desmume: 0 };
  for (const emulator of ["melonds", "desmume"] as const) {
    const ds = await bootRom(rom, { emulator });
    try {
      if (!awaitRun(ds, DEFAULT_TIMEOUT_SECONDS)) throw timeoutError();
      const answers = readAnswers(ds);
      checkAnswers(`${id}.c in ${emulator}`, answers, expected);
      ms[emulator] = answers.deviceMs?.total ?? Number.NaN;
    } finally {
      ds.close();
    }
  }
  return ms;
}

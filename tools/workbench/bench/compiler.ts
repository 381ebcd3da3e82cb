// The compiler's benchmark: each kernel of bench/kernels/ in C, and in AssemblyScript with and
// without array checks, as overlays of one cartridge that runs them all in one boot of each emulator.

import { TinselError } from "../../base/failure.js";
import { bootRom, type EmulatorName } from "../../emulator/index.js";
import type { ArchivedPuzzle } from "../../toolchain/build/archive.js";
import { packOverlays } from "../../toolchain/build/cartridge.js";
import type { ModuleRequest } from "../../toolchain/build/module.js";
import { buildModules, type Progress } from "../../toolchain/build/pool.js";
import { buildBase } from "../../toolchain/build/rom.js";
import { type Answers, readAnswers, timeoutError } from "../run/report.js";
import { awaitRun } from "../run/solve.js";
import { buildKernelInC, kernelInput, kernelNames, kernelPath, startingWith } from "./kernels.js";

const VARIANTS = ["c", "checked", "unchecked"] as const;
const SECONDS_PER_RUN = 10;

export interface KernelTimes extends Record<(typeof VARIANTS)[number], number> {
  kernel: string;
  result: string | null;
}

export interface KernelBench {
  /** Milliseconds of emulated time. */
  kernels: KernelTimes[];
  /** Of the ratios to C. */
  geometricMean: { checked: number; unchecked: number };
}

/** In melonDS, and again in DeSmuME, which has a model of the caches. */
export interface CompilerBench extends KernelBench {
  desmume: KernelBench;
}

export async function benchCompiler(
  prefixes: string[],
  progress: Progress,
): Promise<CompilerBench> {
  const names = startingWith(kernelNames(), prefixes);
  if (names.length === 0)
    throw new TinselError("input", `There is no kernel ${prefixes.join(" or ")}.`);
  const rom = await buildKernels(names, progress);
  const melonds = await runKernels(rom, names, "melonds", progress);
  return { ...melonds, desmume: await runKernels(rom, names, "desmume", progress) };
}

async function runKernels(
  rom: Uint8Array,
  names: string[],
  emulator: EmulatorName,
  progress: Progress,
): Promise<KernelBench> {
  const ds = await bootRom(rom, { emulator });
  try {
    const kernels = names.map((kernel) => {
      progress(`Running ${kernel}`);
      const runs = VARIANTS.map((): Answers => {
        if (!awaitRun(ds, SECONDS_PER_RUN)) throw timeoutError();
        return readAnswers(ds, kernelPath(`${kernel}.ts`));
      });
      const results = runs.map(({ part1 }) => part1);
      if (new Set(results).size > 1) {
        throw new TinselError(
          "trap",
          `${kernel}: C and AssemblyScript disagree: ${results.join(", ")}.`,
        );
      }
      const [c, checked, unchecked] = runs.map(({ deviceMs }) => deviceMs?.total ?? Number.NaN);
      return { kernel, result: results[0], c, checked, unchecked };
    });
    const mean = (variant: "checked" | "unchecked"): number =>
      kernels.reduce((product, row) => (product * row[variant]) / row.c, 1) ** (1 / kernels.length);
    return { kernels, geometricMean: { checked: mean("checked"), unchecked: mean("unchecked") } };
  } finally {
    ds.close();
  }
}

async function buildKernels(names: string[], progress: Progress): Promise<Uint8Array> {
  const requests = names.flatMap((name) =>
    [false, true].map(
      (unchecked): ModuleRequest => ({
        entry: kernelPath(`${name}.ts`),
        role: "solver",
        unchecked,
      }),
    ),
  );
  const typescript = await buildModules(requests, progress);
  const overlays: ArchivedPuzzle[] = [];
  for (const [index, name] of names.entries()) {
    const modules = [await buildKernelInC(name), ...typescript.slice(2 * index)];
    const input = Buffer.from(kernelInput(name));
    for (const [at, variant] of VARIANTS.entries()) {
      const id = `${name}/${variant}`;
      overlays.push({
        id,
        title: "",
        overlay: modules[at].image,
        input,
        isSample: true,
        hasRender: false,
      });
    }
  }
  const { base } = await buildBase("main");
  return packOverlays(base, overlays, { autorun: "all" });
}

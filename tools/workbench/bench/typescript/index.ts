// The benchmark of standard TypeScript: everyday programs, the kernels against C, and a script's size.

import { TinselError } from "../../../base/failure.js";
import { packagePath } from "../../../base/paths.js";
import { solverRequest } from "../../../toolchain/build/cartridge.js";
import { buildModules } from "../../../toolchain/build/pool.js";
import { findPuzzle } from "../../puzzles/catalog.js";
import type { SolveOptions } from "../../run/solve.js";
import { kernelNames, startingWith } from "../kernels.js";
import { type KernelRow, kernelFile, measureKernel } from "./against-c.js";
import { inputFor, PROGRAMS } from "./inputs.js";
import { type Both, geometricMean, type Measured, measure } from "./measure.js";
import { answersInNode } from "./oracle.js";
import { measureSize, type ScriptSize } from "./size.js";

export interface TypeScriptBench {
  programs: ({ program: string } & Measured)[];
  kernels: KernelRow[];
  /** Of the kernels' ratios to C. Like `oneLine`, it is null if the prefixes leave it out. */
  geometricMean: Both | null;
  oneLine: ScriptSize | null;
}

const ONE_LINE = "one-line";
const KERNELS = "kernels/";

export const programFile = (name: string): string =>
  packagePath("bench", "typescript", `${name}.ts`);

export async function benchTypeScript(
  prefixes: string[],
  options: SolveOptions,
): Promise<TypeScriptBench> {
  const all = [...PROGRAMS, ...kernelNames().map((name) => KERNELS + name), ONE_LINE];
  const unknown = prefixes.find((prefix) => startingWith(all, [prefix]).length === 0);
  if (unknown !== undefined) {
    throw new TinselError(
      "input",
      `There is no benchmark ${unknown}. There are ${all.join(", ")}.`,
    );
  }
  const chosen = startingWith(all, prefixes);
  const kernelOf = (name: string): string | undefined => name.split(KERNELS)[1];
  const fileOf = (name: string): string => {
    const kernel = kernelOf(name);
    return kernel ? kernelFile(kernel) : programFile(name);
  };
  const requests = chosen.map((name) => solverRequest(findPuzzle(fileOf(name)), options));
  await buildModules(requests, options.progress);

  const result: TypeScriptBench = { programs: [], kernels: [], geometricMean: null, oneLine: null };
  for (const name of chosen) {
    const [file, kernel] = [fileOf(name), kernelOf(name)];
    if (kernel) {
      result.kernels.push(await measureKernel(kernel, options));
    } else if (name === ONE_LINE) {
      result.oneLine = await measureSize(file, options);
    } else {
      const text = inputFor(name);
      const measured = await measure(file, Buffer.from(text), answersInNode(file, text), options);
      result.programs.push({ program: name, ...measured });
    }
  }
  const mean = (on: keyof Both): number =>
    geometricMean(result.kernels.map(({ ratio }) => ratio[on]));
  if (result.kernels.length > 0)
    result.geometricMean = { melonds: mean("melonds"), desmume: mean("desmume") };
  return result;
}

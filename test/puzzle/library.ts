// Sends commands to test/programs/puzzle/main.ts. A command is an array of words.

import fc from "fast-check";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";

const PROGRAM = packagePath("test/programs/puzzle/main.ts");

/** The line that each command gets back. All go in one run, on the DS unless `on` says otherwise. */
export async function call(commands, on = "melonds") {
  const input = commands.map((command) => command.flat(2).join(" ")).join("\n");
  const { part1 } = await runSolver(PROGRAM, input, { on });
  return part1.split("\n").slice(0, -1);
}

export function samples(arbitrary, numRuns) {
  return fc.sample(arbitrary, { seed: 1225, numRuns });
}

// Six programs of bench/typescript on real inputs, against the fixed times of their ports to
// AssemblyScript and of QuickJS. A wrong answer fails; the times are only reported.
//
//   node --import ./bin/typescript.js test/benchmarks/peers.ts PEERS.tsv INPUTS [PAGE.md]

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { formatTable } from "../../tools/cli/format.js";
import { markdownTable, writeSection } from "../../tools/workbench/bench/page.js";
import { milliseconds, ratio } from "../../tools/workbench/bench/tables.js";
import { programFile } from "../../tools/workbench/bench/typescript/index.js";
import { geometricMean, measure } from "../../tools/workbench/bench/typescript/measure.js";
import { kilobytes, size, targetTable } from "../../tools/workbench/bench/typescript/tables.js";
import { readForms } from "../../tools/workbench/input/read.js";

const [baselines, inputs, page] = process.argv.slice(2);
if (!inputs) throw new Error("Give the table of baselines, and the folder of inputs.");

const runs = [];
for (const line of readFileSync(baselines, "utf8").trim().split("\n").slice(1)) {
  const [file, input, part1, part2, port, quickjs] = line.split("\t");
  const name = basename(file, ".ts");
  const { bytes } = await readForms(join(inputs, input));
  const run = await measure(programFile(name), bytes, { part1, part2 });
  runs.push({ ...run, name, port: Number(port), quickjs: Number(quickjs) });
}

const againstPorts = runs.map(({ ms, port }) => ms.melonds / port);
const gains = runs.map(({ ms, quickjs }) => quickjs / ms.melonds);
const gain = (times) => `${times.toFixed(1)}x`;
const heading = [
  "Program",
  "ms",
  "DeSmuME ms",
  "Peak KB",
  "Port ms",
  "Ratio",
  "QuickJS ms",
  "Gain",
];
const rows = runs.map(({ name, ms, peakHeapBytes, port, quickjs }, index) => [
  name,
  ...[ms.melonds, ms.desmume].map(milliseconds),
  kilobytes(peakHeapBytes),
  milliseconds(port),
  ratio(againstPorts[index]),
  String(quickjs),
  gain(gains[index]),
]);
const means = ["Geometric mean", "", "", "", "", "", "", gain(geometricMean(gains))];
const tables = [
  { rows: [heading, ...rows, means], textColumns: [0] },
  targetTable([
    ["Against the ports, geometric mean", geometricMean(againstPorts), 1.25, ratio],
    ["Against its port, the worst", Math.max(...againstPorts), 2, ratio],
    ["Peak heap, the most", Math.max(...runs.map((run) => run.peakHeapBytes)), 2 ** 20, size],
  ]),
];

for (const table of tables) console.log(`${formatTable(table.rows, table.textColumns)}\n`);
if (page) writeSection(page, "peers", tables.map(markdownTable).join("\n\n"));
console.log(`${runs.length} passed, 0 failed`);

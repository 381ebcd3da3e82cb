// The standard library, with alias classes on. test/compiler/differential.test.ts runs this.

import { arrays, maps, typedArrays } from "./collections";
import { graphs, temporaries } from "./garbage";
import { floats, integers, math, numerals } from "./numbers";
import { classes } from "./objects";
import { bulk, misaligned, ownMemory } from "./raw";
import { encodings, strings } from "./text";
import { runTrials } from "./trial";

function round(area: string): void {
  if (area === "integers") integers();
  else if (area === "floats") floats();
  else if (area === "math") math();
  else if (area === "numerals") numerals();
  else if (area === "strings") strings();
  else if (area === "encodings") encodings();
  else if (area === "arrays") arrays();
  else if (area === "typedArrays") typedArrays();
  else if (area === "maps") maps();
  else if (area === "misaligned") misaligned();
  else if (area === "bulk") bulk();
  else if (area === "ownMemory") ownMemory();
  else if (area === "classes") classes();
  else if (area === "graphs") graphs();
  else if (area === "temporaries") temporaries();
  else unreachable(area);
}

export function part1(input: string): string {
  return runTrials(input, round);
}

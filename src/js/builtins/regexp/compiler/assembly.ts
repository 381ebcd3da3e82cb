// A program as it is being written: its words, and the sets that will follow its code.

import { SetField } from "../../../layout/regexp";
import { Bounds } from "./tree";

const LATIN1_END = 256;

export interface Assembly {
  words: number[];
  /** Each set, and the operand that is to have its address. */
  sets: { bounds: Bounds; operand: number }[];
  registers: number;
}

export function emitLong(assembly: Assembly, long: number): void {
  assembly.words.push(long & 0xffff, long >> 16);
}

export function emitSet(assembly: Assembly, bounds: Bounds): void {
  assembly.sets.push({ bounds, operand: assembly.words.length });
  assembly.words.push(0);
}

/** Emits an address that `land` will fill in, and gives where it is. */
export function emitForward(assembly: Assembly): number {
  return assembly.words.push(0) - 1;
}

export function land(assembly: Assembly, operand: number): void {
  assembly.words[operand] = assembly.words.length;
}

export function takeRegister(assembly: Assembly): number {
  return assembly.registers++;
}

export function withinLatin1(bounds: Bounds): Bounds {
  const kept: Bounds = [];
  for (let i = 0; i < bounds.length && bounds[i] < LATIN1_END; i += 2) {
    kept.push(bounds[i], Math.min(bounds[i + 1], LATIN1_END));
  }
  return kept;
}

function layOutSet(assembly: Assembly, bounds: Bounds): void {
  const { words } = assembly;
  const start = words.length;
  for (let i = 0; i < SetField.Bounds; i++) words.push(0);
  for (let i = 0; i < bounds.length; i += 2) {
    for (let code = bounds[i]; code < bounds[i + 1] && code < LATIN1_END; code++) {
      words[start + (code >> 4)] |= 1 << (code & 15);
    }
    if (bounds[i + 1] <= LATIN1_END) continue;
    emitLong(assembly, bounds[i]);
    emitLong(assembly, bounds[i + 1]);
    words[start + SetField.Count] += 2;
  }
}

/** Equal sets share their words. */
export function layOutSets(assembly: Assembly): void {
  const addresses: Record<string, number | undefined> = {};
  for (let i = 0; i < assembly.sets.length; i++) {
    const { bounds, operand } = assembly.sets[i];
    let key = "";
    for (let j = 0; j < bounds.length; j++) key += `${bounds[j]},`;
    const address = addresses[key] ?? assembly.words.length;
    if (address === assembly.words.length) layOutSet(assembly, bounds);
    addresses[key] = address;
    assembly.words[operand] = address;
  }
}

// What the compile stage takes and gives. Importing this file does not load the compiler.

import type { SourcePlace } from "../../base/failure.js";
import type { Placement } from "../../base/memory-map.js";
import type { Language } from "../typescript/dialect/declaration.js";
import type { SourceFile } from "./sources.js";

/** A `library` is only type-checked: every export is compiled, and nothing is run. */
export type Role = "solver" | "program" | "resident" | "arm7" | "library";

export interface CompileOptions {
  /** Settles the language of the entry file. */
  language?: Language;
  /** Leaves out array checks. */
  unchecked?: boolean;
  /** Collects garbage every few allocations, or before each, and overwrites what it frees. */
  gcStress?: boolean | "always";
}

export interface CompileRequest extends CompileOptions {
  /** An absolute path. */
  entry: string;
  role: Role;
  /** For Node alone: the collector works on a heap of up to a gigabyte. */
  hasVastHeap?: boolean;
}

/** What the compiler knew, and Wasm cannot say. */
export interface TypeFacts {
  /** The user's code casts addresses to objects, which may then overlap or be misaligned. */
  arePunned: boolean;
  /** Functions whose loads and stores touch one kind of field or element only, with that kind. */
  aliasClasses: Record<string, string>;
  /** By function, the locals that the collector must be able to find on the stack. */
  anchors: Record<string, number[]>;
  /** For standard TypeScript: the places that its code names by number, its cold functions, and the
   * address from which its constants differ from other programs'. */
  javascript?: { sites: Required<SourcePlace>[]; compact: string[]; movable: number };
  /** The setters of the fields that it must be able to find in an object that lies on the stack. */
  arraySetters: string[];
}

export interface Compiled {
  wasm: Uint8Array;
  /** The source map's mappings, which index `files`. */
  mappings: string;
  files: SourceFile[];
  types: TypeFacts;
  /** What the entry file exports. */
  exports: string[];
  /** Every path that was looked for, with the hash of what it held or "" if there was no file. */
  dependencies: Record<string, string>;
}

export function placementOf(role: Role): Placement {
  return role === "resident" || role === "arm7" ? role : "overlay";
}

// Loads modules, and finds what a name in one of them stands for.

import { contentKey } from "../../../base/cache.js";
import { desugar } from "../desugar/index.js";
import type { Declaration, KernelExport, Library, Module, Script } from "../ir/module.js";
import type { External, KernelFunction, Operand } from "../ir/nodes.js";
import { constant, UNDEFINED } from "../ir/nodes.js";
import { librarySource, resolveInLibrary } from "../library.js";
import type { Source, Sources } from "../sources.js";

/** Gives the value that was kept under the key, or else makes and keeps it. Never the same object. */
export type Store = <T>(key: string, make: () => T) => T;

export interface Loaded<M extends Module = Module> {
  source: Source;
  module: M;
}

export type Meaning =
  | { kind: "operand"; operand: Operand }
  | { kind: "declaration"; declaration: Declaration }
  | { kind: "kernel"; fn: KernelFunction }
  | { kind: "enum"; values: Map<string, number> }
  | { kind: "namespace"; of: Loaded }
  /** A property of a CommonJS module's exports, or with "*" the exports themselves. */
  | { kind: "commonjs"; of: Loaded<Script>; name: string }
  | { kind: "undeclared"; name: string; isOptional?: boolean }
  | { kind: "refused"; reason: string };

/** Globals of Node and of other hosts that a program may not just find undefined. */
const FOREIGN_GLOBALS = new Set([...Object.getOwnPropertyNames(globalThis), "Worker", "WebSocket"]);

export class Modules {
  readonly all = new Map<string, Loaded>();
  readonly #imported = new Map<string, Loaded | string>();

  constructor(
    readonly sources: Sources,
    readonly store: Store,
  ) {}

  load(source: Source): Loaded {
    let loaded = this.all.get(source.id);
    if (!loaded) {
      const module = this.store(contentKey(JSON.stringify(source)), () => desugar(source));
      loaded = { source, module };
      this.all.set(source.id, loaded);
    }
    return loaded;
  }

  /** `path` is within src/js. */
  library(path: string): Loaded {
    return this.#remember(path, () => this.load(librarySource(path))) as Loaded;
  }

  /** A string is the reason why there is no such module. */
  imported(importer: Source, specifier: string, how: "import" | "require"): Loaded | string {
    return this.#remember(`${importer.id}\n${specifier}\n${how}`, () => {
      const isOurs = importer.name.startsWith("src/js/") && specifier.startsWith(".");
      const source =
        (isOurs && resolveInLibrary(specifier, importer)) ||
        this.sources.resolve(specifier, importer, how);
      return typeof source === "string" ? source : this.load(source);
    });
  }

  #remember(key: string, find: () => Loaded | string): Loaded | string {
    const found = this.#imported.get(key) ?? find();
    this.#imported.set(key, found);
    return found;
  }

  meaning(external: External): Meaning {
    if (external.how === "global") return this.#global(external.name, external.isOptional);
    if (external.how === "library") return this.#need(this.library(external.path), external.name);
    const owner = this.all.get(external.module) as Loaded<Library>;
    if (external.how === "own") {
      return {
        kind: "declaration",
        declaration: owner.module.declarations.get(external.name) as Declaration,
      };
    }
    const target = this.imported(owner.source, external.specifier, external.how);
    if (typeof target === "string") return { kind: "refused", reason: target };
    const isLibrary = target.module.kind === "library";
    const name = external.how === "require" ? "*" : external.name;
    if (name === "*" && target.module.kind === "commonjs") {
      return { kind: "commonjs", of: target as Loaded<Script>, name };
    }
    if (isLibrary && (external.how === "require" || name === "default")) {
      return this.exported(target, "default") ?? { kind: "namespace", of: target };
    }
    return name === "*" ? { kind: "namespace", of: target } : this.#need(target, name);
  }

  #need(from: Loaded, name: string): Meaning {
    const reason = `${from.source.name} does not export ${name}.`;
    return this.exported(from, name) ?? { kind: "refused", reason };
  }

  #global(name: string, isOptional?: boolean): Meaning {
    const known = this.exported(this.library("globals"), name);
    if (known) return known;
    if (!FOREIGN_GLOBALS.has(name)) return { kind: "undeclared", name, isOptional };
    if (isOptional) return { kind: "operand", operand: UNDEFINED };
    return { kind: "refused", reason: `${name} is not supported.` };
  }

  exported(from: Loaded, name: string, seen = new Set<Loaded>()): Meaning | undefined {
    const { module } = from;
    if (module.kind === "commonjs") return { kind: "commonjs", of: from as Loaded<Script>, name };
    const own = module.exports.get(name);
    if (own !== undefined) return this.#meaningOf(own);
    if (name === "default" || seen.has(from)) return undefined;
    seen.add(from);
    for (const star of this.#stars(from)) {
      const found = this.exported(star, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  #meaningOf(value: KernelExport | External | Operand): Meaning {
    if (typeof value === "number") return { kind: "operand", operand: { kind: "constant", value } };
    if (value instanceof Map) return { kind: "enum", values: value };
    if ("how" in value) return this.meaning(value);
    return "kind" in value ? { kind: "operand", operand: value } : { kind: "kernel", fn: value };
  }

  #stars({ source, module }: Loaded): Loaded[] {
    const all = module.stars.map((specifier) => this.imported(source, specifier, "import"));
    return all.filter((each) => typeof each !== "string");
  }

  exportedNames(from: Loaded, seen = new Set<Loaded>()): string[] {
    if (seen.has(from)) return [];
    seen.add(from);
    const starred = this.#stars(from).flatMap((star) => this.exportedNames(star, seen));
    return [...new Set([...from.module.exports.keys(), ...starred.filter((n) => n !== "default")])];
  }

  /** A function that src/js/fast/index.ts exports. */
  kernel(name: string): KernelFunction {
    const found = this.exported(this.library("fast"), name);
    if (found?.kind !== "kernel") throw new Error(`The kernel has no function ${name}.`);
    return found.fn;
  }

  /** The members of an enum of the kernel. */
  enumeration(path: string, name: string): Map<string, number> {
    const found = this.exported(this.library(path), name);
    if (found?.kind !== "enum") throw new Error(`src/js/${path}.ts has no enum ${name}.`);
    return found.values;
  }
}

export function enumMember(values: Map<string, number>, name: string): Meaning | undefined {
  return values.has(name) ? { kind: "operand", operand: constant(values.get(name)) } : undefined;
}

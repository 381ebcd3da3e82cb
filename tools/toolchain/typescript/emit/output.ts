// The AssemblyScript that is being written, and the tables that its functions share.

import { contentKey } from "../../../base/cache.js";
import type { Facts } from "../analyse/index.js";
import type { Func, KernelFunction, Place, Variable } from "../ir/nodes.js";
import type { Modules } from "../linking/modules.js";
import type { Image } from "./image.js";

export interface Line {
  text: string;
  place: Place;
}

export interface Site {
  function: string;
  file: string;
  line: number;
}

export class Output {
  readonly lines: Line[] = [];
  /** The names that each specifier is imported for, each with its name here. */
  readonly imports = new Map<string, Map<string, string>>();
  readonly globals = new Map<Variable, { name: string; declaration: string }>();
  /** More declarations of globals. */
  readonly variables: string[] = [];
  /** The functions that can be called by number, from 1 up. */
  readonly entries: string[] = [];
  /** Two words for each number, from 0 up. */
  readonly entryFacts: number[] = [0, 0];
  /** Row 0 stands for an unknown place. */
  readonly sites: Site[] = [{ function: "", file: "", line: 0 }];
  readonly quotes: number[] = [0];
  /** The functions that are better small than fast. */
  readonly compact: string[] = [];
  /** Copies of inline helpers that are not inlined, by name. */
  readonly shared = new Map<string, string>();
  /** The inline caches that code outside loops shares. */
  readonly sharedCaches = new Map<string, number>();
  readonly #names = new Map<Func, string>();
  readonly #numbers = new Map<string, number>();
  readonly #stems = new Map<string, number>();
  readonly #taken = new Set<string>();

  constructor(
    readonly facts: Facts,
    readonly modules: Modules,
    readonly image: Image,
  ) {}

  /** The lowering makes a title of it again: see `functionTitle`. */
  nameOf(fn: Func): string {
    let name = this.#names.get(fn);
    if (name === undefined) {
      const title = fn.title
        .replace(/\./g, "$$d")
        .replace(/ \(callback\)/, "$$c")
        .replace(/ /g, "$$s");
      const place = Number.parseInt(contentKey(fn.place.file).slice(0, 4), 16);
      name = this.unique(`$${title.replace(/[^\w$]/g, "_").slice(0, 60)}$${place}`);
      this.#names.set(fn, name);
    }
    return name;
  }

  /** A name that depends little on what else the program has, so that the library's C can be cached. */
  unique(stem: string): string {
    const count = this.#stems.get(stem) ?? 0;
    this.#stems.set(stem, count + 1);
    return `${stem}$${count}`;
  }

  /** The number by which the function with this name is called. */
  entry(name: string, fn?: Func): number {
    const key = `entry ${name}`;
    if (!this.#numbers.has(key)) {
      this.#numbers.set(key, this.entries.push(name));
      const { traits = 0, length = 0, fields = 0 } = fn ?? {};
      const facts = traits | (Math.min(length, 255) << 8) | (Math.min(fields, 32) << 16);
      this.entryFacts.push(this.image.text(fn?.name ?? ""), facts);
    }
    return this.#numbers.get(key) as number;
  }

  /** Only the user's own lines have sites: an error elsewhere is laid at the last of those. */
  site({ title }: Func, { file, role, line }: Place, quote = ""): number {
    if (role !== "user") return 0;
    const key = JSON.stringify([title, file, line, quote]);
    if (!this.#numbers.has(key)) {
      this.#numbers.set(key, this.sites.push({ function: title, file, line }) - 1);
      this.quotes.push(quote ? this.image.text(quote) : 0);
    }
    return this.#numbers.get(key) as number;
  }

  /** The name here of a function of the kernel. */
  use(fn: KernelFunction | string): string {
    const { specifier, name } = typeof fn === "string" ? this.modules.kernel(fn) : fn;
    const names = this.imports.get(specifier) ?? new Map<string, string>();
    this.imports.set(specifier, names);
    if (!names.has(name)) {
      let local = `${name}_`;
      while (this.#taken.has(local)) local += "_";
      this.#taken.add(local);
      names.set(name, local);
    }
    return names.get(name) as string;
  }
}

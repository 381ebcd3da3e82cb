// The front end: from standard TypeScript to AssemblyScript. docs/front-end.md has the design.

import { contentKey } from "../../base/cache.js";
import { TinselError } from "../../base/failure.js";
import { analyse } from "./analyse/index.js";
import { emit } from "./emit/index.js";
import { printFunctions } from "./ir/print.js";
import { Refusal } from "./ir/refusal.js";
import { link } from "./linking/index.js";
import { Modules, type Store } from "./linking/modules.js";
import type { Sources } from "./sources.js";
import type { Translation } from "./translation.js";

export interface TranslateOptions {
  /** Where the image of constants will lie. */
  imageAddress: number;
  /** Keeps the IR of each file. */
  store: Store;
  /** The path to show for a file, by its name in the program. */
  locate(name: string): string;
  /** Takes the program as text after each stage. */
  dump?(name: string, text: string): void;
}

export function translate(
  sources: Sources,
  { imageAddress, store, locate, dump }: TranslateOptions,
): Translation {
  const modules = new Modules(sources, store);
  try {
    const program = link(modules);
    dump?.("linked.ir", printFunctions(program.functions));
    const facts = analyse(program, modules);
    dump?.("analysed.ir", printFunctions(program.functions));
    const emitted = emit(facts, modules, imageAddress);
    dump?.("program.ts", emitted.lines.map(({ text }) => text).join("\n"));
    const all = [...modules.all.values()].map(({ source }) => source);
    const generated = all.filter(({ isGenerated }) => isGenerated);
    const ours = all.filter(({ name, role }) => name.startsWith("src/js/") && role !== "user");
    return {
      ...emitted,
      constants: {
        IMAGE_ADDRESS: imageAddress,
        USES_BIGINT: Number(program.usesBigint),
        USES_TYPED_ARRAYS: Number(program.usesTypedArrays),
      },
      generated: new Map(generated.map(({ specifier = "", text }) => [specifier, text])),
      dependencies: Object.fromEntries(
        ours.map(({ id, text }) => [id, contentKey(Buffer.from(text))]),
      ),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const file = locate(error.place.file);
    const { line } = error.place;
    throw new TinselError("compile", `${file}:${line}: ${error.message}`, { file, line });
  }
}

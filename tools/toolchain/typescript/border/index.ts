// The border between a project's TypeScript and the AssemblyScript modules that it imports. Each of
// those becomes a library that passes on exports of one shared library, so that a class is the same
// whichever module it comes from. That library calls one generated file of the kernel.

import { dirname, join, relative, sep } from "node:path";
import { TinselError } from "../../../base/failure.js";
import { packagePath } from "../../../base/paths.js";
import type { Role, Source } from "../sources.js";
import type { Describe, Description, Wanted } from "./description.js";
import { findUses, type Use } from "./uses.js";
import { refusalText, Wrappers } from "./wrappers.js";

const PACKAGE = "tinsel-ds/";
const WRAPPERS = "tinsel:border";
const GLUE = "tinsel:glue";

export class Border {
  readonly #entry: string;
  readonly #modules = new Map<string, { source: Source; wanted: Wanted }>();
  readonly #generated = new Map<string, Source>();
  #isClosed = false;

  constructor(entry: string) {
    this.#entry = entry;
  }

  /** The module for an AssemblyScript file or a picture. It has no text until `close`. */
  module(path: string): Source | string {
    const inPackage = relative(packagePath("src"), path);
    const isOurs = path.startsWith(packagePath("src") + sep);
    const name = isOurs ? PACKAGE + inPackage : `./${relative(dirname(this.#entry), path)}`;
    const specifier = name
      .replaceAll(sep, "/")
      .replace(/\.ts$/, "")
      .replace(/^\.\/(?=\.\.\/)/, "");
    const known = this.#modules.get(specifier);
    if (known) return known.source;
    if (this.#isClosed) return `"${specifier}" is AssemblyScript, which a package cannot import`;
    const source = { ...this.#source(`${path}?border`, "library", ""), name: specifier };
    this.#modules.set(specifier, { source, wanted: { specifier, names: [], instances: [] } });
    return source;
  }

  /** A module that only the border's own import. */
  generated(specifier: string): Source | undefined {
    return this.#generated.get(specifier);
  }

  /** Writes the modules, for what the user's files take from them. Gives the files that were read. */
  close(
    users: Source[],
    resolveImport: (specifier: string, importer: Source) => Source | string,
    describe: Describe,
  ): Description["dependencies"] {
    this.#isClosed = true;
    const modules = [...this.#modules.values()];
    if (modules.length === 0) return {};
    const uses = users.flatMap((user) =>
      findUses(user, (specifier) => {
        const imported = resolveImport(specifier, user);
        return modules.find(({ source }) => source === imported)?.wanted;
      }),
    );
    const wanted = modules.map((module) => module.wanted);
    // The same imports then give the same text, wherever they are used first.
    for (const { names } of wanted) names?.sort();
    const description = describe(this.#entry, wanted);
    for (const use of uses) checkUse(use, description.modules[wanted.indexOf(use.module)]);

    const wrappers = new Wrappers(description.classes);
    for (const [index, offers] of description.modules.entries()) {
      const names = [...offers].map(
        ([name, offer]) => `${wrappers.declare(name, offer)} as ${name}`,
      );
      modules[index].source.text = `export { ${names.join(", ")} } from "${WRAPPERS}";`;
    }
    const place = (name: string): string => join(dirname(this.#entry), name);
    this.#generated.set(
      WRAPPERS,
      this.#source(place("__border.ts"), "library", wrappers.text(GLUE)),
    );
    this.#generated.set(GLUE, {
      ...this.#source(place("__glue.ts"), "kernel", wrappers.glue.lines.join("\n")),
      specifier: "./__glue",
      isGenerated: true,
    });
    return description.dependencies;
  }

  #source(id: string, role: Role, text: string): Source {
    const name = relative(dirname(this.#entry), id);
    return { id, name, path: `/${name}`, role, text, isTypeScript: role === "kernel" };
  }
}

function checkUse({ name, source, line }: Use, offers: Description["modules"][number]): void {
  const offer = offers.get(name);
  if (offer?.kind !== "refused") return;
  const near = relative(process.cwd(), source.id);
  const file = near.startsWith("..") ? source.id : near;
  const message = `${file}:${line}: ${refusalText(name.split("$")[0] || name, offer.reason)}.`;
  throw new TinselError("compile", message, { file, line });
}

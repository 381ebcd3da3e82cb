// Turns what an import names into a module: a file of code or data, or one that Tinsel supplies.

import { basename, dirname, extname, relative, resolve, sep } from "node:path";
import { packagePath } from "../../../base/paths.js";
import type { Border } from "../border/index.js";
import { librarySource } from "../library.js";
import type { Source } from "../sources.js";
import { usesAssemblyScriptNames } from "./assembly-names.js";
import { lodashModule, narrowLodash } from "./lodash.js";
import { resolveNodeModule } from "./node-modules.js";
import { CODE_FILE, devicePath, isInPackage, TYPESCRIPT_FILE } from "./paths.js";
import type { Reader } from "./reader.js";
import { isRelative, Resolver } from "./resolver.js";

/** Generated modules reach src/js by this. */
export const LIBRARY_SCHEME = "tinsel:";

const PACKAGE = "tinsel-ds/";
const PICTURE = /\.(png|bmp)$/i;

export class Modules {
  /** The paths of the text files that are imported, which need not exist. */
  readonly textFiles = new Set<string>();
  readonly #reader: Reader;
  readonly #resolver: Resolver;
  readonly #folder: string;
  readonly #border: Border;
  readonly #known = new Map<string, Source | string>();

  /** Names are relative to `folder`. */
  constructor(reader: Reader, folder: string, border: Border) {
    this.#border = border;
    this.#reader = reader;
    this.#resolver = new Resolver(reader);
    this.#folder = folder;
  }

  resolve(written: string, importer: string, how: "import" | "require"): Source | string {
    if (written.startsWith(LIBRARY_SCHEME)) {
      return this.#border.generated(written) ?? librarySource(written.slice(LIBRARY_SCHEME.length));
    }
    // Deno's "npm:name@version" is the package in node_modules.
    const [specifier, query] = written.replace(/^npm:(@?[^@]+)(@[^/?]*)?/, "$1").split("?");
    if (specifier.startsWith(PACKAGE)) {
      const stem = packagePath("src", specifier.slice(PACKAGE.length));
      return this.#assemblyScript(specifier, `${stem}.ts`, resolve(stem, "index.ts"));
    }
    if (PICTURE.test(specifier)) {
      return this.#assemblyScript(specifier, resolve(dirname(importer), specifier));
    }
    const supplied = resolveNodeModule(specifier);
    if (supplied) return supplied;

    const found = this.#resolver.find(specifier, importer, how);
    const narrowed =
      found && query !== undefined && lodashModule(found, specifier, query, this.#reader);
    if (narrowed) return this.#generated(`${found}?${query}`, found, narrowed);
    if (found && this.#isAssemblyScript(found)) return this.#border.module(found);
    if (found && query !== "raw") return this.file(found);
    if (!isRelative(specifier)) return missingPackage(specifier);
    const path = resolve(dirname(importer), specifier);
    const isText = /^\.(txt|text|in|input|dat|data|csv|md)$/.test(extname(path)) || query === "raw";
    if (isText || this.#reader.has(path)) return this.#text(path);
    return `There is no module "${specifier}"`;
  }

  /** A file of code or JSON, which exists. */
  file(path: string): Source | string {
    const source = this.#known.get(path) ?? this.#read(path);
    this.#known.set(path, source);
    return source;
  }

  #isAssemblyScript(path: string): boolean {
    if (this.#known.has(path)) return false;
    return usesAssemblyScriptNames(path, this.#reader.text(path) ?? "");
  }

  #assemblyScript(specifier: string, ...paths: string[]): Source | string {
    const path = paths.find((each) => this.#reader.has(each));
    return path ? this.#border.module(path) : `There is no module "${specifier}"`;
  }

  #read(path: string): Source | string {
    const text = this.#reader.text(path) ?? "";
    if (path.endsWith(".json")) return this.#json(path, text);
    if (path.endsWith(".node")) return `${basename(path)} is machine code for another computer`;
    const role = isInPackage(path) && !isInPackage(this.#folder) ? "package" : "user";
    const isTypeScript = TYPESCRIPT_FILE.test(path) || !CODE_FILE.test(path);
    const options = isTypeScript ? this.#resolver.optionsOf(path) : undefined;
    return {
      ...this.#generated(path, path, narrowLodash(path, text)),
      role,
      isTypeScript,
      options,
    };
  }

  #json(path: string, text: string): Source | string {
    try {
      JSON.parse(text);
    } catch (error) {
      return `${basename(path)} is not JSON: ${(error as Error).message}`;
    }
    // In a literal, that key would set the prototype.
    const value = /__proto__|\\u/.test(text) ? `JSON.parse(${JSON.stringify(text)})` : text;
    return this.#generated(path, path, `module.exports = ${value};`);
  }

  #text(path: string): Source {
    this.textFiles.add(path);
    const text = `import { readText } from "${LIBRARY_SCHEME}node/disk";
      export default readText(${JSON.stringify(devicePath(path))});`;
    return this.#generated(`${path}?text`, path, text.replace("\n", ""));
  }

  #generated(id: string, path: string, text: string): Source {
    const name = relative(this.#folder, path).replaceAll(sep, "/");
    return { id, name, path: devicePath(path), role: "package", text, isTypeScript: false };
  }
}

function missingPackage(specifier: string): string {
  return `There is no module "${specifier}" in node_modules, or in the paths of tsconfig.json`;
}

// Finds the file that an import names, as tsx and Bun do: by Node's rules and by tsconfig.json.

import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { CompilerOptions, ModuleResolutionHost } from "typescript-api";
import { typescript } from "../api.js";
import type { Source } from "../sources.js";
import { CODE_FILE, foldersAbove, isInPackage, TYPESCRIPT_FILE } from "./paths.js";
import type { Reader } from "./reader.js";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const UNTRIED_ENDINGS = [".mts", ".cts", ".mjs", ".cjs", ".json", "/index.json"];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
}

export class Resolver {
  readonly #reader: Reader;
  readonly #configs = new Map<string, CompilerOptions>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** `importer` is a file's path. */
  find(specifier: string, importer: string, how: "import" | "require"): string | undefined {
    const written = isRelative(specifier) ? resolve(dirname(importer), specifier) : undefined;
    // From TypeScript, "./a.js" is first of all a.ts.
    const mayBeCompiled = TYPESCRIPT_FILE.test(importer) && /\.[cm]?js$/.test(specifier);
    const isExact =
      written && !mayBeCompiled && /\.json$/.test(written) !== CODE_FILE.test(written);
    const found =
      (isExact && this.#reader.has(written) ? written : undefined) ??
      this.#askTypeScript(specifier, importer, how) ??
      (written && UNTRIED_ENDINGS.map((end) => written + end).find((p) => this.#reader.has(p)));
    return found && realpathSync(found);
  }

  /** The options of a file's tsconfig.json that change what its syntax means. */
  optionsOf(path: string): Source["options"] {
    const { target, useDefineForClassFields, experimentalDecorators } = this.#configOf(path);
    const isModern = target === undefined || target >= typescript().ScriptTarget.ES2022;
    return { useDefineForClassFields: useDefineForClassFields ?? isModern, experimentalDecorators };
  }

  #askTypeScript(specifier: string, importer: string, how: string): string | undefined {
    const ts = typescript();
    const { baseUrl, paths, pathsBasePath } = this.#configOf(importer);
    const options: CompilerOptions = {
      ...{ baseUrl, paths, pathsBasePath },
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      customConditions: ["node"],
      allowJs: true,
      resolveJsonModule: true,
      noDtsResolution: true,
    };
    const host: ModuleResolutionHost = {
      fileExists: (path) => this.#isRunnable(path),
      readFile: (path) => this.#reader.text(path),
    };
    const mode = how === "require" ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
    const from = importer.replaceAll("\\", "/");
    return ts.resolveModuleName(specifier, from, options, host, undefined, undefined, mode)
      .resolvedModule?.resolvedFileName;
  }

  /** A package that ships its sources beside their JavaScript runs the JavaScript. */
  #isRunnable(path: string): boolean {
    if (/\.d\.[cm]?ts$/.test(path) || !this.#reader.has(path)) return false;
    const isSource = isInPackage(path) && TYPESCRIPT_FILE.test(path);
    return !isSource || !this.#reader.has(path.replace(/tsx?$/, "js"));
  }

  #configOf(path: string): CompilerOptions {
    if (isInPackage(path)) return {};
    const config = foldersAbove(dirname(path))
      .flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name)))
      .find((candidate) => this.#reader.has(candidate));
    if (!config) return {};
    const options = this.#configs.get(config) ?? this.#parseConfig(config);
    this.#configs.set(config, options);
    return options;
  }

  /** Its errors are no more a reason to stop than type errors are. */
  #parseConfig(path: string): CompilerOptions {
    const ts = typescript();
    const { config } = ts.parseConfigFileTextToJson(path, this.#reader.text(path) ?? "");
    const host = {
      useCaseSensitiveFileNames: true,
      readDirectory: () => [],
      fileExists: (name: string) => this.#reader.has(name),
      readFile: (name: string) => this.#reader.text(name),
    };
    return ts.parseJsonConfigFileContent(config ?? {}, host, dirname(path), {}, path).options;
  }
}

// Feeds the compiler a file and all that it imports.

import * as as from "assemblyscript";
import { libraryFiles } from "assemblyscript/asc";
import { contentKey } from "../../base/cache.js";
import { punsTypes } from "./alias-classes.js";
import { imageModule } from "./image-module.js";
import {
  describeSource,
  filesFor,
  LIBRARY_PREFIX,
  readIfFile,
  type SourceFile,
  shownPath,
} from "./sources.js";
import { fixStandardFile } from "./standard-fixes.js";
import { parseSource } from "./syntax.js";

const IMAGE = /\.(png|bmp)\.ts$/i;

export class Loader {
  readonly dependencies: Record<string, string> = {};
  /** By the compiler's path. */
  readonly files = new Map<string, SourceFile>();
  readonly shownNames = new Map<string, string>();
  userPunsTypes = false;
  readonly #program: as.Program;
  readonly #entry: string;

  constructor(program: as.Program, entry: string) {
    this.#program = program;
    this.#entry = entry;
    for (const name of Object.keys(libraryFiles)) {
      if (!name.includes("/")) this.load(`${LIBRARY_PREFIX}${name}.ts`);
    }
  }

  /** Parses the file, if there is one at that path. */
  load(path: string): as.Source | undefined {
    const standardName = path.slice(LIBRARY_PREFIX.length, -".ts".length);
    if (path.startsWith(LIBRARY_PREFIX) && Object.hasOwn(libraryFiles, standardName)) {
      const file = describeSource(path, true);
      this.shownNames.set(path, file.name);
      return this.parse(fixStandardFile(standardName, libraryFiles[standardName]), path, file);
    }
    const isImage = IMAGE.test(path);
    for (const candidate of filesFor(isImage ? path.slice(0, -".ts".length) : path, this.#entry)) {
      const bytes = readIfFile(candidate);
      this.dependencies[candidate] = bytes ? contentKey(bytes) : "";
      if (!bytes) continue;
      const shown = shownPath(candidate);
      const file = describeSource(path, false);
      this.shownNames.set(path, shown);
      if (isImage)
        return this.parse(imageModule(bytes, shown), path, { ...file, origin: "library" });
      return this.parse(new TextDecoder().decode(bytes), path, file);
    }
    return undefined;
  }

  parse(text: string, path: string, file: SourceFile, isEntry = false): as.Source {
    this.files.set(path, file);
    this.userPunsTypes ||= file.origin === "user" && punsTypes(text);
    return parseSource(this.#program, text, path, file.origin, isEntry);
  }

  loadImports(): void {
    for (let path = as.nextFile(this.#program); path; path = as.nextFile(this.#program)) {
      const known = this.files.has(`${path}.ts`) || this.files.has(`${path}/index.ts`);
      if (known || this.load(`${path}.ts`) || this.load(`${path}/index.ts`)) continue;
      as.parse(this.#program, null, `${path}.ts`, false);
    }
  }
}

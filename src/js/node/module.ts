// What a module knows of itself: CommonJS's `module` and `require`, and `import.meta`.

import { refuse } from "../kernel/exceptions";
import { folderOf, nameOf, resolvePath, urlOfPath } from "./locations";

interface Module {
  id: string;
  path: string;
  exports: unknown;
  filename: string;
  parent: object | null;
}

let mainModule: Module | undefined;

export function makeModule(path: string, isMain: boolean): Module {
  const id = isMain ? "." : path;
  const parent = isMain ? null : (mainModule ?? {});
  const module = { id, path: folderOf(path), exports: {}, filename: path, parent };
  if (isMain) mainModule = module;
  return module;
}

export function makeRequire(module: Module): unknown {
  const require = (name: string): void =>
    refuse(`require("${name}") is supported only with the module's name written out`);
  require.main = mainModule;
  require.resolve = (name: string): string => resolveBeside(module.filename, name);
  return require;
}

export function importMeta(path: string, isMain: boolean): object {
  const folder = folderOf(path);
  return {
    dirname: folder,
    filename: path,
    main: isMain,
    resolve: (name: string): string => urlOfPath(resolveBeside(path, name)),
    url: urlOfPath(path),
    // Bun's names.
    dir: folder,
    file: nameOf(path),
    path,
  };
}

function resolveBeside(path: string, name: string): string {
  if (name[0] !== "." && name[0] !== "/")
    refuse(`Resolving the package "${name}" is not supported`);
  return resolvePath(folderOf(path), name);
}

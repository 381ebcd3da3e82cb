// Cache keys include the tools that made the entry, so that an upgrade never meets a stale one.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { contentKey } from "../../base/cache.js";
import { filesUnder } from "../../base/files.js";
import { packagePath } from "../../base/paths.js";

const toolchainRoot = dirname(dirname(fileURLToPath(import.meta.url)));

function folderKey(folder: string): string {
  const files = [...filesUnder(folder)].sort(([a], [b]) => (a < b ? -1 : 1));
  return contentKey(...files.flatMap(([name, path]) => [name, readFileSync(path)]));
}

function once(compute: () => string): () => string {
  let value: string | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

export const compilerFingerprint = once(() => {
  const { devDependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  return contentKey(
    devDependencies.assemblyscript,
    readFileSync(packagePath("asconfig.json")),
    readFileSync(packagePath("linker", "memory-map.json")),
    folderKey(join(toolchainRoot, "compile")),
  );
});

/** Of the code that tells a file's language and finds its project's files. */
export const projectFingerprint = once(() =>
  contentKey(
    ...["project", "dialect"].map((name) => folderKey(join(toolchainRoot, "typescript", name))),
  ),
);

/** Of the code that makes a file's IR. Regular expressions are compiled by the library's own code. */
export const desugarFingerprint = once(() =>
  contentKey(
    ...["ir", "parse", "desugar", "regexp"].map((name) =>
      folderKey(join(toolchainRoot, "typescript", name)),
    ),
    folderKey(packagePath("src", "js", "builtins", "regexp", "compiler")),
  ),
);

export const frontEndFingerprint = once(() =>
  contentKey(desugarFingerprint(), folderKey(join(toolchainRoot, "typescript"))),
);

export const backEndFingerprint = once(() => {
  const { optionalDependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  return contentKey(
    JSON.stringify(optionalDependencies),
    ...["wasm", "lower", "link"].map((name) => folderKey(join(toolchainRoot, name))),
    ...["crt0", "linker"].map((name) => folderKey(packagePath(name))),
  );
});

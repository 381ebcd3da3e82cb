// What an entry file and its imports show of their language, where no project declares it.

import { dirname, join, resolve } from "node:path";
import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { usesAssemblyScriptNames } from "../project/assembly-names.js";
import { forEachNode, outlineOf, parse } from "../project/outline.js";
import { foldersAbove } from "../project/paths.js";
import type { Reader } from "../project/reader.js";

export interface Evidence {
  /** The entry itself imports tinsel-ds/* or an AssemblyScript file. */
  importsAssemblyScript: boolean;
  /** It does, or one of the files that it leads to does. */
  reachesAssemblyScript: boolean;
  /** There is something in them that AssemblyScript is sure to refuse. */
  isBeyondAssemblyScript: boolean;
  files: TS.SourceFile[];
}

const ASSEMBLYSCRIPT_MODULE = /^tinsel-ds\/|\.(png|bmp)$/i;

export function gatherEvidence(entry: string, needed: string, reader: Reader): Evidence {
  const evidence: Evidence = {
    importsAssemblyScript: false,
    reachesAssemblyScript: false,
    isBeyondAssemblyScript: false,
    files: [],
  };
  const paths = new Set([entry]);
  for (const path of paths) {
    const file = parse(path, reader.text(path) ?? "");
    const { imports, exports } = outlineOf(file);
    evidence.files.push(file);
    evidence.isBeyondAssemblyScript ||=
      hasForeignSyntax(file) || (path === entry && !exports.has(needed));
    for (const { specifier } of imports) {
      const found = locate(specifier, path, reader);
      const isAssemblyScript =
        ASSEMBLYSCRIPT_MODULE.test(specifier) ||
        (found !== undefined && usesAssemblyScriptNames(found, reader.text(found) ?? ""));
      evidence.reachesAssemblyScript ||= isAssemblyScript;
      evidence.importsAssemblyScript ||= isAssemblyScript && path === entry;
      if (!found && !isAssemblyScript) evidence.isBeyondAssemblyScript = true;
      if (found && !isAssemblyScript) paths.add(found);
    }
  }
  return evidence;
}

/** Where AssemblyScript would find it. */
function locate(specifier: string, importer: string, reader: Reader): string | undefined {
  const stems = specifier.startsWith(".")
    ? [resolve(dirname(importer), specifier)]
    : specifier.includes(":")
      ? []
      : foldersAbove(dirname(importer)).map((folder) => join(folder, "node_modules", specifier));
  return stems
    .flatMap((stem) => [`${stem}.ts`, join(stem, "index.ts")])
    .find((path) => reader.has(path));
}

/** Only what its parser refuses: it never looks further into a function that nothing calls. */
function hasForeignSyntax(file: TS.SourceFile): boolean {
  const ts = typescript();
  let isFound = false;
  forEachNode(file, (node) => {
    isFound ||=
      ts.isObjectBindingPattern(node) ||
      ts.isArrayBindingPattern(node) ||
      ts.isTypeLiteralNode(node) ||
      ts.isAwaitExpression(node) ||
      (ts.isFunctionDeclaration(node) && node.type === undefined) ||
      (ts.isPropertyAccessExpression(node) && node.questionDotToken !== undefined);
  });
  return isFound;
}

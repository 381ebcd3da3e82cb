// The front end and the compile stage, for an entry file in standard TypeScript.

import { join } from "node:path";
import { contentKey, writeWhole } from "../../base/cache.js";
import { dataAddress } from "../../base/memory-map.js";
import { compile } from "../compile/index.js";
import type { Compiled, CompileRequest } from "../compile/request.js";
import { locateSource } from "../compile/sources.js";
import { translate } from "../typescript/index.js";
import { openProject } from "../typescript/project/index.js";
import type { Translation } from "../typescript/translation.js";
import { describeBorder } from "./border.js";
import { desugarFingerprint } from "./fingerprint.js";
import { keep, recall } from "./shelf.js";

const SHELF = "ir";

function store<T>(key: string, make: () => T): T {
  const whole = contentKey(desugarFingerprint(), key);
  return recall<T>(SHELF, whole) ?? keep(SHELF, whole, make());
}

export function translateEntry({
  entry,
  role,
}: CompileRequest): Translation & Pick<Compiled, "exports"> {
  const project = openProject(entry, role === "program" ? role : "solver", describeBorder);
  const locate = (name: string): string => locateSource(name, entry);
  const folder = process.env.TINSEL_DUMP;
  const dump = folder
    ? (name: string, text: string) => writeWhole(join(folder, name), text)
    : undefined;
  const translation = translate(project, {
    imageAddress: dataAddress("overlay"),
    store,
    locate,
    dump,
  });
  const dependencies = { ...project.dependencies, ...translation.dependencies };
  return { ...translation, dependencies, exports: project.exports };
}

export function compileTypeScript(request: CompileRequest): Compiled {
  const translation = translateEntry(request);
  const compiled = compile(request, translation);
  const dependencies = { ...compiled.dependencies, ...translation.dependencies };
  return { ...compiled, dependencies, exports: translation.exports };
}

// Type-checks src/js. AssemblyScript compiles every function of its lower folders, and tsc checks
// the upper ones against declarations of those functions.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { writeWhole } from "../../base/cache.js";
import { filesUnder } from "../../base/files.js";
import { packagePath } from "../../base/paths.js";
import { compile } from "../../toolchain/compile/index.js";
import type { Compiled } from "../../toolchain/compile/request.js";
import { typescript } from "../../toolchain/typescript/api.js";
import { parse } from "../../toolchain/typescript/project/outline.js";

const IN_ASSEMBLYSCRIPT = /^(layout|kernel|fast)\//;
const UNCHECKED_TYPES = /^export type (Value|Text|List|Thing|Key|Wide) = .*$/gm;
const RESULTS: Record<string, string> = { bool: "boolean", void: "void", string: "string" };
const NUMBERS = /^(i32|u32|f64|Count|Position|WideNumber)$/;
const CONSTANTS = `@global const IMAGE_ADDRESS: usize = 0;
@global const USES_BIGINT = true;
@global const USES_TYPED_ARRAYS = true;`;
const OPTIONS = {
  target: "esnext",
  lib: ["esnext"],
  module: "preserve",
  moduleResolution: "bundler",
  types: [],
  strict: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noEmit: true,
};

const sources = [...filesUnder(packagePath("src", "js"))]
  .filter(([name]) => name.endsWith(".ts"))
  .map(([name, path]) => ({ name, text: readFileSync(path, "utf8") }));

function inScratchFolder<T>(action: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "tinsel-types-"));
  try {
    return action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Throws the errors. */
export function compileKernel(): Compiled {
  const lower = sources.filter(({ name }) => IN_ASSEMBLYSCRIPT.test(name));
  const lines = lower.map(({ name, text }, index) => {
    const functions = [...text.matchAll(/^export function (\w+)\(/gm)];
    const list = functions.map(([, exported]) => `${exported} as ${exported}_${index}`);
    return `export { ${list} } from "tinsel-ds/js/${name.slice(0, -".ts".length)}";`;
  });
  return inScratchFolder((folder) => {
    const entry = join(folder, "kernel.ts");
    writeWhole(entry, [CONSTANTS, ...lines].join("\n"));
    return compile({ entry, role: "library" });
  });
}

/** Gives the errors. */
export function checkBuiltIns(): string[] {
  const require = createRequire(import.meta.url);
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  return inScratchFolder((folder) => {
    for (const { name, text } of sources) {
      const isLower = IN_ASSEMBLYSCRIPT.test(name);
      const path = join(folder, "src", "js", isLower ? name.replace(/ts$/, "d.ts") : name);
      writeWhole(path, isLower ? declarationsOf(name, text) : text);
    }
    symlinkSync(packagePath("node_modules"), join(folder, "node_modules"), "junction");
    writeWhole(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: OPTIONS }));
    const options = { cwd: folder, encoding: "utf8" } as const;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [tsc, "--pretty", "false"],
      options,
    );
    return status === 0 ? [] : (stdout + stderr).trim().split(/\n(?! )/);
  });
}

/** An argument is converted or taken as it is, so only their number is checked. */
function declarationsOf(name: string, text: string): string {
  if (name === "layout/types.ts") {
    return text
      .replace(UNCHECKED_TYPES, "export type $1 = any;")
      .replace(/= i(32|64);/g, "= number;");
  }
  const ts = typescript();
  const lines = parse(name, text).statements.map((statement) => {
    if (!/^export /.test(statement.getText())) return "";
    if (ts.isEnumDeclaration(statement))
      return statement.getText().replace("export", "export declare");
    if (ts.isVariableStatement(statement)) {
      return `export declare const ${statement.declarationList.declarations[0].name.getText()}: number;`;
    }
    if (!ts.isFunctionDeclaration(statement)) {
      return ts.isExportDeclaration(statement) && !name.startsWith("fast/")
        ? statement.getText()
        : "";
    }
    const parameters = statement.parameters.map((each) => `${each.name.getText()}: unknown`);
    const type = statement.type?.getText() ?? "";
    const result = RESULTS[type] ?? (NUMBERS.test(type) ? "number" : "any");
    return `export declare function ${statement.name?.text}(${parameters}): ${result};`;
  });
  return `${lines.join("\n")}\nexport {};`;
}

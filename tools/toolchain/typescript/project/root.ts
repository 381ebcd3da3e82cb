// Writes the module that runs a solver, a script or a program.

import { LIBRARY_SCHEME } from "./modules.js";
import type { Outline } from "./outline.js";

/** The numbers of `Form` in src/js/node/run.ts are in this order. */
export const FORMS = ["script", "solver", "program"] as const;
export type Form = (typeof FORMS)[number];

/** By this the root imports the user's file. */
export const MAIN_SPECIFIER = `${LIBRARY_SCHEME}main`;

const STEPS = ["parse", "part1", "part2", "render"];

export function rootText(form: Form, { exports, isCommonJs }: Outline): string {
  const wanted = { script: [], solver: STEPS, program: ["main"] }[form];
  const names = wanted.filter((name) => exports.has(name));
  const value = (name: string): string =>
    names.includes(name) ? `${isCommonJs ? "exported." : ""}${name}` : "undefined";
  const bindings = names.length === 0 ? "" : `${isCommonJs ? "exported" : `{ ${names} }`} from`;
  const lines = [
    `import { markEvaluated } from "${LIBRARY_SCHEME}node/run";`,
    `import ${bindings} "${MAIN_SPECIFIER}";`,
  ];
  if (form === "solver") {
    const argument = exports.get(names[0]) === "Uint8Array" ? "bytesArgument" : "textArgument";
    lines.push(
      `import { solve, ${argument} } from "${LIBRARY_SCHEME}node/solver";`,
      `solve(${argument}, ${STEPS.map(value).join(", ")});`,
    );
  }
  if (form === "program" && names.length > 0) lines.push(`${value("main")}();`);
  return `${lines.join("\n")}\nmarkEvaluated();\n`;
}

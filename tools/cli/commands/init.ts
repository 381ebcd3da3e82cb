// tinsel init: a project of the user's own, for solvers or for a free-standing program.

import { readFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { packagePath } from "../../base/paths.js";
import {
  declaredLanguage,
  type Language,
  PROJECT_FILE,
} from "../../toolchain/typescript/dialect/declaration.js";
import {
  completingCommands,
  projectManifest,
  projectName,
} from "../../workbench/project/manifest.js";
import {
  createFiles,
  describeOutcome,
  type Files,
  isTaken,
  readTemplate,
} from "../../workbench/project/scaffold.js";
import { shellWord } from "../../workbench/project/shell-word.js";

/** About what fits on a line of a launcher's menu. */
const MAX_TITLE_CHARACTERS = 30;

export function init(
  path: string | undefined,
  options: { program?: boolean; language?: Language },
): void {
  const folder = resolve(path ?? ".");
  // A project that is there keeps its language.
  const isProject = [PROJECT_FILE, "src/tsconfig.json"].some((name) => isTaken(join(folder, name)));
  const language = (isProject && declaredLanguage(folder)) || options.language || "typescript";
  const files: Files = new Map([
    ...readTemplate("project", language),
    ...(options.program ? programFiles(folder, language) : readTemplate("solvers", language)),
    ["package.json", projectManifest(folder)],
  ]);
  const outcome = createFiles(folder, files);
  const fromHere = relative(process.cwd(), folder).replace(/^-/, "./-");
  const steps = [
    ...(fromHere ? [`cd ${shellWord(fromHere)}`] : []),
    ...completingCommands(folder),
    options.program ? "npx tinsel play" : "npx tinsel run example/rooftops",
    "npm test",
  ];
  console.log(`${describeOutcome(outcome)}\n\nNext:\n  ${steps.join("\n  ")}`);
}

function programFiles(folder: string, language: Language): Files {
  const name = projectName(folder);
  const characters = [...basename(folder).replace(/\p{Cc}/gu, " ")];
  const title = characters.slice(0, MAX_TITLE_CHARACTERS).join("").trim() || name;
  const cartridge = { format: 1, title, program: "../src/main.ts", icon: "../icon.png" };
  return readTemplate("program", language)
    .set("icon.png", readFileSync(packagePath("assets", "icon.png")))
    .set(`roms/${name}.json`, `${JSON.stringify(cartridge, null, 2)}\n`);
}

// npm run spec -- DIR: runs a folder of .wast files on the emulated ARM9.

import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command, Option } from "commander";
import { isFolder } from "../../base/files.js";
import { EMULATOR_NAMES } from "../../emulator/index.js";
import type { DeviceOptions } from "./device.js";
import { readScript, type Script } from "./script.js";
import { runInstances } from "./suite.js";
import { Verdicts } from "./verdicts.js";

const WRONG_USAGE = 2;
const DEFAULT_TIMEOUT_SECONDS = 20;

const command = new Command("npm run spec --")
  .argument("<dir>", "a folder of .wast files")
  .addOption(new Option("--on <emulator>").choices(EMULATOR_NAMES).default("melonds"))
  .option("--timeout <seconds>", "emulated time for one call", Number, DEFAULT_TIMEOUT_SECONDS)
  .exitOverride(({ exitCode }) => process.exit(exitCode && WRONG_USAGE))
  .parse();
const options = command.opts<DeviceOptions>();
if (!(options.timeout > 0)) command.error("Give --timeout a number of seconds above 0.");

// npm runs a script in the package's folder, wherever the user is.
const folder = resolve(process.env.INIT_CWD ?? "", command.args[0]);
const files = isFolder(folder) ? readdirSync(folder).filter((name) => name.endsWith(".wast")) : [];
if (files.length === 0) command.error(`${folder} is not a folder with .wast files in it.`);

const verdicts = new Verdicts();
const scripts = files.sort().flatMap((file): Script[] => {
  try {
    return [readScript(file, readFileSync(join(folder, file), "utf8"))];
  } catch (error) {
    verdicts.fail({ place: file }, (error as Error).message);
    return [];
  }
});
const instances = scripts.flatMap((script) => script.instances);
const refusals = scripts.reduce((sum, script) => sum + script.refusals, 0);
console.log(`Running ${files.length} files in ${options.on}.`);
console.log(`Not counted: ${refusals} assertions that a module is refused before it runs.`);
await runInstances(instances, options, verdicts);
console.log(verdicts.lines().join("\n"));
process.exitCode = verdicts.failures.length > 0 ? 1 : 0;

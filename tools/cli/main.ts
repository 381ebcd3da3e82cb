// Declares the commands. Each is loaded on demand, so that --help and list start at once.

import { readFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { TinselError, UsageError } from "../failure.js";
import { packagePath } from "../paths.js";
import { clearProgress } from "./progress.js";

const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
const program = new Command("tinsel")
  .description("TypeScript on a bare-metal Nintendo DS")
  .version(version)
  .showHelpAfterError('"tinsel --help" shows the usage.')
  .exitOverride();

function command(usage: string, description: string, ...examples: string[]): Command {
  const lines = examples.map((example) => `  tinsel ${example}`);
  return program
    .command(usage)
    .description(description)
    .addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}

const json = (): Option => new Option("--json", "print the result as JSON");
const inputs = (): Option => new Option("--inputs <dir>", 'folder of inputs (default: "inputs")');
const debug = (): Option => new Option("--debug", "check every memory access; slower");
const unchecked = (): Option => new Option("--unchecked", "leave out array checks");
const on = (): Option =>
  new Option("--on <host>", "where to run")
    .choices(["melonds", "desmume", "node"])
    .default("melonds");
const timeout = (): Option =>
  new Option("--timeout <seconds>", "limit of emulated time (default: 30)").argParser(seconds);

command("list", "list the puzzles", "list", "list --json")
  .addOption(json())
  .action(async (options) => (await import("./commands/list.js")).list(options));

command(
  "run <puzzle> [input]",
  "solve a puzzle on the emulated DS and print the answers",
  "run 2024/01                  the input in inputs/, or else the sample",
  "run 2024/01 input.txt --screenshot answer.png",
  "run ./my-solver.ts - < input.txt",
)
  .addOption(on())
  .option("--screenshot <file.png>", "save the top screen")
  .addOption(timeout())
  .addOption(inputs())
  .option("--profile", "show where the time goes, by function")
  .addOption(debug())
  .addOption(unchecked())
  .addOption(json())
  .action(async (puzzle, input, options) =>
    (await import("./commands/run.js")).run(puzzle, input, options),
  );

command(
  "build [puzzles...]",
  "build a .nds file: a cartridge of puzzles, or a program",
  "build                        the project's cartridge, as roms/advent.nds",
  "build 2024 2022/05 --inputs ~/aoc -o some.nds",
  "build roms/life.json         what a cartridge file describes",
  'build src/main.ts --title "My game" --icon icon.png',
)
  .addOption(inputs())
  .option("-o, --output <file.nds>", "where to write the ROM")
  .option("--inputs-on-cart", "keep inputs as files, out of RAM; for emulators, not flashcarts")
  .option("--title <text>", "the title that a launcher shows")
  .option("--icon <file.png>", "its icon, 32x32 with at most 15 colours")
  .option("--files <dir>", "put this folder's files on the cartridge")
  .addOption(debug())
  .addOption(unchecked())
  .action(async (names, options) => (await import("./commands/build.js")).build(names, options));

command(
  "verify <dir> [prefixes...]",
  "run each row of DIR/answers.tsv and compare the answers",
  "verify inputs",
  "verify inputs 2024 2022/0 --on node",
)
  .addOption(on())
  .addOption(timeout())
  .addOption(json())
  .action(async (folder, prefixes, options) =>
    (await import("./commands/verify.js")).verify(folder, prefixes, options),
  );

command(
  "render <puzzle> [input]",
  "record a solver's animation from the emulator",
  "render 2023/16 input.txt -o beam.gif",
  "render 2022/05 -o crane.png --at 2",
)
  .requiredOption("-o, --output <file>", "a .gif of the animation, or a .png of its last frame")
  .option("--at <seconds>", "stop this far into the animation", seconds)
  .addOption(timeout())
  .addOption(inputs())
  .addOption(debug())
  .action(async (puzzle, input, options) =>
    (await import("./commands/render.js")).render(puzzle, input, options),
  );

command("info <rom>", "describe and check a .nds file", "info roms/advent.nds")
  .addOption(json())
  .action(async (rom, options) => (await import("./commands/info.js")).info(rom, options));

program.addHelpText(
  "after",
  `
Examples:
  tinsel run 2024/01 input.txt   solve one puzzle on the emulated DS
  tinsel build                   pack every puzzle into roms/advent.nds
  tinsel init my-puzzles         start a project of your own
  tinsel run --help              a command's options and examples`,
);

function fail(error: unknown): number {
  clearProgress();
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const isFileError = error instanceof Error && "syscall" in error;
  const failure = isFileError ? new TinselError("input", error.message) : error;
  if (!(failure instanceof TinselError || failure instanceof UsageError)) throw error;
  if (process.argv.includes("--json")) {
    const usage = { kind: "input", message: failure.message };
    console.log(JSON.stringify({ error: failure instanceof TinselError ? failure : usage }));
  }
  const label = failure instanceof TinselError ? `Error (${failure.kind})` : "Error";
  console.error(`${label}: ${failure.message}`);
  return failure instanceof UsageError ? 2 : 1;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = fail(error);
}

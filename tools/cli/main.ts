// Declares the commands. Each is loaded on demand, so that --help and list start at once.

import { readFileSync } from "node:fs";
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import { tuneEngine } from "../base/engine.js";
import { packagePath } from "../base/paths.js";
import { type Settings, splitSetting } from "../workbench/puzzles/settings.js";
import { showFailure } from "./show-failure.js";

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

const LAST_PORT = 65535;

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a port from 0 to ${LAST_PORT}.`);
}

function setting(text: string, earlier: Settings = {}): Settings {
  const pair = splitSetting(text);
  if (pair) return { ...earlier, [pair[0]]: pair[1] };
  throw new InvalidArgumentError("Give a constant's name and its value, such as width=11.");
}

const set = (form = "name=value"): Option =>
  new Option(`--set <${form}>`, "set one of a solver's constants; repeatable").argParser(setting);
const json = (): Option => new Option("--json", "print the result as JSON");
const inputs = (): Option => new Option("--inputs <dir>", 'folder of inputs (default: "inputs")');
const sd = (): Option =>
  new Option("--sd <file.img>", "an SD card's FAT image, which the DS changes in place");
const debug = (): Option => new Option("--debug", "check every memory access; slower");
const unchecked = (): Option => new Option("--unchecked", "leave out array checks");
const on = (): Option =>
  new Option("--on <host>", "where to run")
    .choices(["melonds", "desmume", "node"])
    .default("melonds");
const language = (help = "the file's language, where Tinsel takes it for the other"): Option =>
  new Option("--language <name>", help).choices(["typescript", "assemblyscript"]);
const timeout = (): Option =>
  new Option("--timeout <seconds>", "limit of emulated time (default: 30)").argParser(seconds);

/** A command that takes the options of `run`. */
function runCommand(...declaration: Parameters<typeof command>): Command {
  return command(...declaration)
    .addOption(on())
    .option("--screenshot <file.png>", "save the top screen")
    .addOption(timeout())
    .addOption(inputs())
    .addOption(set())
    .addOption(sd())
    .option("--profile", "show where the time goes, by function")
    .addOption(language())
    .addOption(debug())
    .addOption(unchecked());
}

command("list", "list the puzzles", "list", "list --json")
  .addOption(json())
  .action(async (options) => (await import("./commands/list.js")).list(options));

runCommand(
  "run <puzzle> [input]",
  "solve a puzzle on the emulated DS and print the answers",
  "run 2024/01                  the input in inputs/, or else the sample",
  "run 2024/01 input.txt --screenshot answer.png",
  "run 2024/14 room.txt --set width=31 --set height=33",
  "run 2024/01 --sd card.img    the input in the card's /tinsel/inputs",
  "run ./my-solver.ts - < input.txt",
  "run day01/index.js           a script, with the file that it reads",
)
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
  .addOption(set("[puzzle:]name=value"))
  .option("-o, --output <file.nds>", "where to write the ROM")
  .option("--samples", "leave your inputs out, for a ROM to pass around")
  .option("--inputs-on-cart", "keep inputs as files, out of the ARM9 binary")
  .option("--title <text>", "the title that a launcher shows")
  .option("--icon <file.png>", "its icon, 32x32 with at most 15 colours")
  .option("--files <dir>", "put this folder's files on the cartridge")
  .addOption(language())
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
  .addOption(set())
  .addOption(language())
  .addOption(debug())
  .action(async (puzzle, input, options) =>
    (await import("./commands/render.js")).render(puzzle, input, options),
  );

command(
  "bench [prefixes...]",
  "time the puzzles in the emulators, the compiler against C, or standard TypeScript",
  "bench 2025 --inputs ~/aoc",
  "bench --compiler",
  "bench --typescript lists kernels/",
  "bench --write performance.md",
)
  .addOption(inputs())
  .addOption(language())
  .option("--compiler", "time AssemblyScript kernels against the same in C")
  .addOption(
    new Option("--typescript", "time programs and kernels in standard TypeScript").conflicts([
      "compiler",
      "inputs",
      "language",
      "unchecked",
    ]),
  )
  .option("--write <file.md>", "keep the table in this page, and the chart beside it")
  .addOption(timeout())
  .addOption(unchecked())
  .addOption(json())
  .action(async (prefixes, options) =>
    (await import("./commands/bench.js")).bench(prefixes, options),
  );

command("info <rom>", "describe and check a .nds file", "info roms/advent.nds")
  .addOption(json())
  .action(async (rom, options) => (await import("./commands/info.js")).info(rom, options));

command(
  "init [dir]",
  "start a project of your own; files that exist are kept",
  "init my-puzzles              solvers, with a sample and its test",
  "init my-game --program       a program with its own main loop, title and icon",
)
  .option("--program", "a free-standing program, in place of solvers")
  .addOption(language("the language to write it in (default: typescript)"))
  .action(async (folder, options) => (await import("./commands/init.js")).init(folder, options));

command("new <puzzle>", "add a solver with its sample and test", "new 2023/07", "new mine/sudoku")
  .addOption(language("the language to write it in (default: the project's)"))
  .action(async (puzzle, options) =>
    (await import("./commands/new.js")).addSolver(puzzle, options),
  );

runCommand(
  "watch <puzzle> [input]",
  "run a puzzle again whenever its code or its input is saved",
  "watch 2023/07",
  "watch ./my-solver.ts input.txt --on node",
).action(async (puzzle, input, options) =>
  (await import("./commands/watch.js")).watch(puzzle, input, options),
);

command(
  "play [rom...]",
  "play a .nds file, or whatever build takes, in your browser; reloads on rebuild",
  "play                         the project's cartridge",
  "play 2023/16",
  "play --sd card.img",
  "play roms/advent.nds --port 8000",
)
  .addOption(inputs())
  .addOption(set("[puzzle:]name=value"))
  .addOption(language())
  .addOption(sd())
  .option("--port <number>", "on 127.0.0.1; 0 takes any free one (default: 8225)", port)
  .action(async (names, options) => (await import("./commands/play.js")).play(names, options));

command(
  "cache",
  "show the size of the cache of compiled modules, or clear it",
  "cache",
  "cache clear",
)
  .addArgument(new Argument("[action]", "what to do").choices(["clear"]))
  .addOption(json())
  .action(async (action, options) => (await import("./commands/cache.js")).cache(action, options));

program.addHelpText(
  "after",
  `
Examples:
  tinsel run 2024/01 input.txt   solve one puzzle on the emulated DS
  tinsel build                   pack every puzzle into roms/advent.nds
  tinsel init my-puzzles         start a project of your own
  tinsel run --help              a command's options and examples`,
);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

tuneEngine();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = showFailure(error, process.argv.includes("--json"));
}

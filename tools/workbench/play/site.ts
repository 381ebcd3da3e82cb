// The files that make up the page. Only those named here are served.

import { readFile } from "node:fs/promises";
import { isInstalled, packagePath } from "../../base/paths.js";
import { readCoreFiles } from "../../emulator/core-files.js";

export interface PageFile {
  type: string;
  body: Uint8Array | string;
}

const SCRIPT = "text/javascript; charset=utf-8";
const STYLE = "text/css; charset=utf-8";
const STYLES = ["page.css", "console.css", "panel.css"];

/** The page's own modules, and the parts of the harness that use nothing of Node's. */
const MODULES = [
  "workbench/play/page/main",
  "workbench/play/page/answers",
  "workbench/play/page/card",
  "workbench/play/page/controls",
  "workbench/play/page/handheld",
  "workbench/play/page/panel",
  "emulator/cores",
  "emulator/emulator",
  "emulator/machine",
  "emulator/main-ram",
  "emulator/retroarch",
  "emulator/screen",
  "emulator/sd/slot",
  "emulator/stage",
  "toolchain/pack/dldi",
  "toolchain/pack/format",
  "base/clock",
];

type Entry = [type: string, read: () => Promise<Uint8Array | string>];

const FILES = new Map<string, Entry>([
  ["/", ["text/html; charset=utf-8", () => readAsset("play", "index.html")]],
  ...STYLES.map((name): [string, Entry] => [`/${name}`, [STYLE, () => readAsset("play", name)]]),
  ["/icon.png", ["image/png", () => readAsset("icon.png")]],
  ["/melonds.js", [SCRIPT, async () => (await readCoreFiles("melonds")).script]],
  ["/melonds.wasm", ["application/wasm", async () => (await readCoreFiles("melonds")).wasm]],
  ...MODULES.map((name): [string, Entry] => [
    `/modules/${name}.js`,
    [SCRIPT, () => readModule(name)],
  ]),
]);

export async function readPageFile(path: string): Promise<PageFile | undefined> {
  const entry = FILES.get(path);
  return entry && { type: entry[0], body: await entry[1]() };
}

function readAsset(...parts: string[]): Promise<Uint8Array> {
  return readFile(packagePath("assets", ...parts));
}

/** A checkout has only the TypeScript, and esbuild among its development dependencies. */
async function readModule(name: string): Promise<string> {
  if (isInstalled) return readFile(packagePath("dist", `${name}.js`), "utf8");
  const { transform } = await import("esbuild");
  const source = await readFile(packagePath("tools", `${name}.ts`), "utf8");
  return (await transform(source, { loader: "ts" })).code;
}

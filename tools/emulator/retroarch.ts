// Starts a core. Each is an Emscripten build of RetroArch with one emulator linked in.

import { CORE_PROFILES, type Core } from "./cores.js";
import type { Stage } from "./stage.js";

/** The parts of the Emscripten module that we use. */
export interface RetroArch {
  HEAPU8: Uint8Array;
  FS: { writeFile(path: string, data: string | Uint8Array): void };
  callMain(parameters: string[]): void;
  resumeMainLoop(): void;
  _simulate_input(player: number, button: number, pressed: number): void;
}

type Factory = (settings: object) => Promise<RetroArch>;
type Script = (...globals: unknown[]) => Factory;

const ROM_PATH = "/game.nds";
const CONFIG_PATH = "/retroarch.cfg";
const OPTIONS_PATH = "/core-options.cfg";

const CONFIG = {
  core_options_path: OPTIONS_PATH,
  global_core_options: "true",
  audio_enable: "false",
  audio_driver: "null",
  audio_sync: "false",
  video_vsync: "true",
  video_font_enable: "false",
  video_force_aspect: "false",
  menu_enable_widgets: "false",
  pause_nonactive: "false",
  rewind_enable: "false",
  history_list_enable: "false",
  content_runtime_log: "false",
  config_save_on_exit: "false",
};

const scripts = new WeakMap<Core, Script>();

export async function startRetroArch(
  core: Core,
  stage: Stage,
  rom: Uint8Array,
): Promise<RetroArch> {
  const globals = stage.globals();
  let script = scripts.get(core);
  if (!script) {
    script = new Function(...Object.keys(globals), `${core.script}\nreturn EJS_Runtime;`) as Script;
    scripts.set(core, script);
  }
  const start = script(...Object.values(globals));
  const retroArch = await new Promise<RetroArch>((resolve, reject) => {
    start({
      noInitialRun: true,
      canvas: stage.canvas,
      parent: stage.canvas,
      instantiateWasm(imports: WebAssembly.Imports, receive: (instance: object) => void) {
        WebAssembly.instantiate(core.wasm, imports).then(receive).catch(reject);
      },
    }).then(resolve, reject);
  });
  retroArch.FS.writeFile(CONFIG_PATH, formatSettings(CONFIG));
  retroArch.FS.writeFile(OPTIONS_PATH, formatSettings(CORE_PROFILES[core.name].options));
  retroArch.FS.writeFile(ROM_PATH, rom);
  retroArch.callMain(["--config", CONFIG_PATH, ROM_PATH]);
  retroArch.resumeMainLoop();
  return retroArch;
}

function formatSettings(settings: Record<string, string>): string {
  return Object.entries(settings)
    .map(([name, value]) => `${name} = "${value}"\n`)
    .join("");
}

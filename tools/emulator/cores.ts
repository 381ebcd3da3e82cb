// What differs between the two emulator cores.

export const EMULATOR_NAMES = ["melonds", "desmume"] as const;
export type EmulatorName = (typeof EMULATOR_NAMES)[number];

export interface CoreProfile {
  /** The libretro joypad button that shuts the lid. */
  lidButton: number;
  /** Set if that button toggles the lid: the frames after which it works again. */
  lidTogglePeriod?: number;
  /** Core options, chosen so that timing is as faithful as the core allows and never varies. */
  options: Record<string, string>;
}

const JOYPAD_L2 = 12;
const JOYPAD_L3 = 14;

export const CORE_PROFILES: Record<EmulatorName, CoreProfile> = {
  melonds: {
    lidButton: JOYPAD_L3,
    // This build has neither a JIT nor frame skipping.
    options: {
      melonds_console_mode: "DS",
      melonds_boot_directly: "enabled",
      melonds_randomize_mac_address: "disabled",
      melonds_screen_layout: "Top/Bottom",
      melonds_screen_gap: "0",
      melonds_touch_mode: "Touch",
      melonds_audio_interpolation: "None",
    },
  },
  desmume: {
    lidButton: JOYPAD_L2,
    lidTogglePeriod: 31,
    options: {
      desmume_cpu_mode: "interpreter",
      desmume_advanced_timing: "enabled",
      desmume_frameskip: "0",
      desmume_num_cores: "1",
      desmume_internal_resolution: "256x192",
      desmume_screens_layout: "top/bottom",
      desmume_screens_gap: "0",
      desmume_pointer_mouse: "enabled",
      desmume_pointer_type: "touch",
    },
  },
};

/** A core ready to start: Emscripten's JavaScript half, and the compiled Wasm half. */
export interface Core {
  name: EmulatorName;
  script: string;
  wasm: WebAssembly.Module;
}

// Reads `name=value` as users type it, and gives each setting to its puzzle.

import { TinselError } from "../../base/failure.js";
import type { Slot } from "../../toolchain/build/cartridge.js";
import type { Settings } from "../../toolchain/build/settings.js";

export type { Settings };

/** Settings by puzzle id. Those under `ONLY_PUZZLE` are for a cartridge's one puzzle. */
export type PuzzleSettings = Record<string, Settings>;
export const ONLY_PUZZLE = "";

/** `name=value` as a pair, or undefined if the text is not of that form. */
export function splitSetting(text: string): [name: string, value: string] | undefined {
  const at = text.indexOf("=");
  return at > 0 ? [text.slice(0, at), text.slice(at + 1)] : undefined;
}

/** Groups settings whose names may begin with a puzzle's id and a colon, as "2024/14:width". */
export function byPuzzle(settings: Settings = {}): PuzzleSettings {
  const groups = new Map<string, Settings>();
  for (const [key, value] of Object.entries(settings)) {
    const colon = key.lastIndexOf(":");
    const id = colon < 0 ? ONLY_PUZZLE : key.slice(0, colon);
    groups.set(id, { ...groups.get(id), [key.slice(colon + 1)]: value });
  }
  return Object.fromEntries(groups);
}

/** The slots with their settings. Those of a later source overrule those of an earlier one. */
export function withSettings(slots: Slot[], ...sources: (PuzzleSettings | undefined)[]): Slot[] {
  const given = sources.flatMap((source) => Object.entries(source ?? {}));
  for (const [id, settings] of given) {
    if (typeof settings !== "object" || settings === null || Array.isArray(settings)) {
      const form = '{ "2024/14": { "width": 11 } }';
      throw new TinselError("input", `A cartridge's settings go by puzzle, such as ${form}.`);
    }
    const [name = "name"] = Object.keys(settings);
    if (id === ONLY_PUZZLE && slots.length > 1) {
      const form = `${slots[0].puzzle.id}:${name}=VALUE`;
      throw new TinselError("input", `Say which puzzle's "${name}" to set, as in ${form}.`);
    }
    if (!slots.some(({ puzzle }) => id === ONLY_PUZZLE || id === puzzle.id)) {
      const problem = `this ROM has no puzzle ${id}`.trim();
      throw new TinselError("input", `Cannot set "${name}": ${problem}.`);
    }
  }
  return slots.map((slot) => {
    const own = given.filter(([id]) => id === ONLY_PUZZLE || id === slot.puzzle.id);
    return { ...slot, set: Object.assign({}, ...own.map(([, settings]) => settings)) };
  });
}

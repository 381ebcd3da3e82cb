// Gaussian elimination modulo 2 gives one set of buttons that makes the pattern, and a basis of
// the idle sets, which change no light. Every other answer is that one plus some idle sets.

import { List } from "tinsel-ds/puzzle";
import { IMPOSSIBLE, Machine } from "./machine";

export function fewestToggles(machine: Machine): i32 {
  const buttons = machine.buttons;
  // By its highest light, an effect and the buttons that make it.
  const effects = new StaticArray<u32>(machine.targets.length);
  const causes = new StaticArray<u32>(machine.targets.length);
  const idle = new List<u32>();

  // The pattern is reduced last, like one more button.
  for (let index = 0; index <= buttons.length; index++) {
    const isPattern = index === buttons.length;
    let effect = isPattern ? machine.pattern : buttons[index];
    let cause: u32 = isPattern ? 0 : 1 << index;
    while (effect !== 0 && effects[highestBit(effect)] !== 0) {
      cause ^= causes[highestBit(effect)];
      effect ^= effects[highestBit(effect)];
    }
    if (effect !== 0) {
      effects[highestBit(effect)] = effect;
      causes[highestBit(effect)] = cause;
    } else if (isPattern) {
      return lightest(cause, idle, 0, 0, i32.MAX_VALUE);
    } else {
      idle.push(cause);
    }
  }
  return IMPOSSIBLE;
}

/**
 * The fewest buttons in `pressed` plus any idle sets from `next` on, if that is below `best`.
 * Each idle set has a button that no other has, so `used` of them press at least `used` buttons.
 */
function lightest(pressed: u32, idle: List<u32>, next: i32, used: i32, best: i32): i32 {
  let fewest = min(best, <i32>popcnt<u32>(pressed));
  for (let index = next; index < idle.length && used + 1 < fewest; index++) {
    fewest = lightest(pressed ^ idle[index], idle, index + 1, used + 1, fewest);
  }
  return fewest;
}

function highestBit(bits: u32): i32 {
  return 31 - <i32>clz<u32>(bits);
}

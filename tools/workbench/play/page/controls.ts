// Keyboard and pointer as the DS's buttons and stylus.

import { BUTTONS, type Button } from "../../../emulator/machine.js";
import type { Handheld } from "./handheld.js";

/** By `KeyboardEvent.key` in lower case, so that the legend holds on every keyboard layout. */
const KEYS = new Map<string, Button>([
  ["arrowup", "Up"],
  ["arrowdown", "Down"],
  ["arrowleft", "Left"],
  ["arrowright", "Right"],
  ["x", "A"],
  ["z", "B"],
  ["s", "X"],
  ["a", "Y"],
  ["q", "L"],
  ["w", "R"],
  ["enter", "Start"],
  ["backspace", "Select"],
]);

export function connectButtons(handheld: Handheld): void {
  const held = new Set<Button>();
  const set = (button: Button, down: boolean) => {
    if (held.has(button) === down) return;
    held[down ? "add" : "delete"](button);
    drawn(button)?.classList.toggle("held", down);
    handheld.change((machine) => (down ? machine.hold(button) : machine.release(button)));
  };

  addEventListener("keydown", (event) => {
    const button = KEYS.get(event.key.toLowerCase());
    const inPanel = event.target instanceof Element && event.target.closest("aside");
    if (!button || inPanel || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    set(button, true);
  });
  addEventListener("keyup", (event) => {
    const button = KEYS.get(event.key.toLowerCase());
    if (button) set(button, false);
  });
  addEventListener("blur", () => {
    for (const button of held) set(button, false);
  });

  for (const button of BUTTONS) {
    const element = drawn(button);
    if (!element) continue;
    element.tabIndex = -1;
    element.addEventListener("pointerdown", (event) => {
      element.setPointerCapture(event.pointerId);
      set(button, true);
    });
    element.addEventListener("lostpointercapture", () => set(button, false));
  }
}

export function connectStylus(handheld: Handheld, screen: HTMLCanvasElement): void {
  const pixel = ({ clientX, clientY }: PointerEvent): [number, number] => {
    const { left, top, width, height } = screen.getBoundingClientRect();
    const scale = (share: number, size: number) =>
      Math.min(Math.max(Math.floor(share * size), 0), size - 1);
    return [
      scale((clientX - left) / width, screen.width),
      scale((clientY - top) / height, screen.height),
    ];
  };
  screen.addEventListener("pointerdown", (event) => {
    const [x, y] = pixel(event);
    screen.setPointerCapture(event.pointerId);
    handheld.change((machine) => machine.touch(x, y));
  });
  screen.addEventListener("pointermove", (event) => {
    if (!screen.hasPointerCapture(event.pointerId)) return;
    const [x, y] = pixel(event);
    handheld.move((machine) => machine.touch(x, y));
  });
  screen.addEventListener("lostpointercapture", () => {
    // The last point of a drag gets its frames before the stylus lifts.
    handheld.change(() => {});
    handheld.change((machine) => machine.lift());
  });
}

function drawn(button: Button): HTMLElement | null {
  return document.querySelector(`[data-button="${button}"]`);
}

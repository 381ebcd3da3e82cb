// The cartridge's menu.

import { showBoth, topScreen, WHITE } from "../graphics/index";
import { waitForVblank } from "../hardware/interrupts";
import { Outcome } from "../runtime/outcome";
import { report } from "../runtime/report";
import { archive } from "./archive";
import { announce, isOverdue, launch } from "./launch";

export function main(): void {
  topScreen().clear();
  showBoth();
  const outcome = launch(0, archive().job);
  const screen = topScreen();
  screen.clear();
  screen.text(archive().puzzle(0).id, 8, 8, WHITE);
  if (outcome === Outcome.Finished && report().part1 !== 0) {
    screen.text(changetype<string>(report().part1), 8, 24, WHITE, 2);
  }
  showBoth();
  announce();
  while (true) waitForVblank();
}

export function onVblank(): i32 {
  return isOverdue() ? Outcome.Timeout : Outcome.Finished;
}

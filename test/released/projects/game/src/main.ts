// A bauble that follows the D-pad and the stylus.

import {
  BOLD_FONT,
  bottomScreen,
  rgb,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  showBoth,
  topScreen,
  WHITE,
} from "tinsel-ds/graphics";
import { Button, Input } from "tinsel-ds/hardware";

const NIGHT = rgb(16, 24, 56);
const RED = rgb(255, 0, 0);
const RADIUS = 10;
const SPEED = 3;

export function main(): void {
  const input = new Input();
  const top = topScreen();
  const bottom = bottomScreen();
  let x = SCREEN_WIDTH / 2;
  let y = SCREEN_HEIGHT / 2;
  while (true) {
    input.update();
    if (input.held(Button.Left)) x = max(x - SPEED, 0);
    if (input.held(Button.Right)) x = min(x + SPEED, SCREEN_WIDTH - 1);
    if (input.held(Button.Up)) y = max(y - SPEED, 0);
    if (input.held(Button.Down)) y = min(y + SPEED, SCREEN_HEIGHT - 1);
    if (input.held(Button.Touch)) {
      x = input.touchX;
      y = input.touchY;
    }

    top.clear(NIGHT);
    top.centredText("Hello, DS", SCREEN_WIDTH / 2, 70, WHITE, 2, BOLD_FONT);
    top.centredText("Use the D-pad or the stylus", SCREEN_WIDTH / 2, 110, WHITE);
    bottom.clear(NIGHT);
    bottom.line(x, 0, x, y, WHITE);
    bottom.fillCircle(x, y, RADIUS, RED);
    showBoth();
  }
}

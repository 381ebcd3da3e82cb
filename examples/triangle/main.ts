// A triangle, two images and some text. The D-pad or the stylus bends the tree.

import {
  BOLD_FONT,
  bottomScreen,
  Canvas,
  mix,
  rgb,
  SCREEN_WIDTH,
  showBottom,
  showFrame,
  topScreen,
  WHITE,
} from "tinsel-ds/graphics";
import { Button, Input } from "tinsel-ds/hardware";
import { image as bauble } from "./bauble.png";
import { image as star } from "./star.png";

const NIGHT = rgb(8, 16, 48);
const DUSK = rgb(56, 72, 136);
const SNOW = rgb(224, 232, 248);
const GOLD = rgb(248, 208, 96);
const MIST = rgb(160, 176, 216);

const TREE_X = 184;
const TREE_BASE = 160;
const TREE_HALF_WIDTH = 52;
const LOWEST_TIP = 120;

export function main(): void {
  drawInstructions(bottomScreen());
  showBottom();

  const input = new Input();
  let tipX = TREE_X;
  let tipY = 36;
  while (true) {
    drawSky(topScreen());
    drawTree(topScreen(), tipX, tipY);
    showFrame();

    input.update();
    if (input.held(Button.Left)) tipX -= 2;
    if (input.held(Button.Right)) tipX += 2;
    if (input.held(Button.Up)) tipY -= 2;
    if (input.held(Button.Down)) tipY += 2;
    if (input.held(Button.Touch)) {
      tipX = input.touchX;
      tipY = input.touchY;
    }
    tipX = min(max(tipX, 0), SCREEN_WIDTH - 1);
    tipY = min(max(tipY, 0), LOWEST_TIP);
  }
}

function drawSky(screen: Canvas): void {
  for (let y = 0; y < 168; y += 8) screen.fillRect(0, y, 256, 8, mix(NIGHT, DUSK, (y * 3) / 2));
  for (let index = 1; index < 40; index++) {
    screen.pixel((index * index * 37) % 256, (index * 59) % 97, index % 3 === 0 ? WHITE : MIST);
  }
  screen.fillRect(0, 168, 256, 24, SNOW);
  screen.text("Hello,\nDS!", 16, 48, WHITE, 2, BOLD_FONT);
  screen.text("from TypeScript", 17, 106, GOLD);
}

function drawTree(screen: Canvas, tipX: i32, tipY: i32): void {
  const left = TREE_X - TREE_HALF_WIDTH;
  const right = TREE_X + TREE_HALF_WIDTH;
  screen.fillRect(TREE_X - 7, TREE_BASE, 15, 14, rgb(112, 72, 48));
  screen.fillTriangle(tipX, tipY, left, TREE_BASE, right, TREE_BASE, rgb(40, 152, 88));
  screen.fillTriangle(tipX, tipY, TREE_X + 16, TREE_BASE, right, TREE_BASE, rgb(24, 112, 72));
  // Each row of baubles hangs a fixed share of the way from the tip to the base.
  for (let row = 1; row <= 3; row++) {
    const share = 12 + 24 * row;
    const x = tipX + ((TREE_X - tipX) * share) / 100;
    const y = tipY + ((TREE_BASE - tipY) * share) / 100;
    for (let place = 0; place < row; place++) {
      screen.image(bauble, x + (2 * place - row + 1) * 13 - bauble.width / 2, y);
    }
  }
  screen.image(star, tipX - star.width / 2, tipY - star.height / 2);
}

function drawInstructions(screen: Canvas): void {
  screen.clear(NIGHT);
  screen.fillRoundRect(24, 40, 208, 112, 8, mix(NIGHT, DUSK, 96));
  screen.roundRect(24, 40, 208, 112, 8, DUSK);
  screen.image(star, 128 - star.width / 2, 24);
  screen.centredText("Move the star", 128, 72, WHITE, 1, BOLD_FONT);
  screen.centredText("Drag the stylus on this screen,", 128, 98, MIST);
  screen.centredText("or press ← ↑ ↓ →", 128, 114, MIST);
}

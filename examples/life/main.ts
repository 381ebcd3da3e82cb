// Conway's Game of Life, drawn on with the stylus or with the D-pad and A.

import { bottomScreen, showBoth, topScreen } from "tinsel-ds/graphics";
import { Button, Input, ticks, vblankCount, waitForVblank } from "tinsel-ds/hardware";
import {
  CELL,
  drawDashboard,
  drawGrid,
  drawToolbar,
  HISTORY,
  TOOL_WIDTH,
  TOOLBAR_TOP,
} from "./view";
import { COLUMNS, ROWS, World } from "./world";

const FRAMES_PER_GENERATION: u32 = 4;
const ANY_BUTTON = ~Button.Lid;

const world = new World();
const history: i32[] = [];
let running = false;
let cursorX = COLUMNS / 2;
let cursorY = ROWS / 2;
/** Whether the stylus came down on the grid, and has not lifted since. */
let stroking = false;

export function main(): void {
  const input = new Input();
  let lastStep = vblankCount();
  draw();
  while (true) {
    input.update();
    useTools(input);
    moveCursor(input);
    followStylus(input);
    // Time stands still under the stylus, or a stroke would die as it is drawn.
    const due = running && !stroking && vblankCount() - lastStep >= FRAMES_PER_GENERATION;
    if (due) {
      lastStep = vblankCount();
      step();
    }
    if (due || input.held(ANY_BUTTON)) draw();
    else waitForVblank();
  }
}

function draw(): void {
  drawDashboard(topScreen(), world, history);
  drawGrid(bottomScreen(), world, cursorX, cursorY);
  drawToolbar(bottomScreen(), running);
  showBoth();
}

function step(): void {
  world.step();
  if (history.length === HISTORY) history.shift();
  history.push(world.population);
}

function useTools(input: Input): void {
  if (chose(input, 0, Button.Start)) running = !running;
  if (chose(input, 1, Button.Y)) {
    running = false;
    step();
  }
  if (chose(input, 2, Button.X)) world.scatter(<u32>ticks());
  if (chose(input, 3, Button.B)) {
    running = false;
    world.clear();
  }
  if (world.generation === 0) history.length = 0;
}

function chose(input: Input, tool: i32, button: Button): bool {
  return input.pressed(button) || input.tapped(tool * TOOL_WIDTH, TOOLBAR_TOP, TOOL_WIDTH, 24);
}

function moveCursor(input: Input): void {
  if (input.repeated(Button.Left)) cursorX = (cursorX + COLUMNS - 1) % COLUMNS;
  if (input.repeated(Button.Right)) cursorX = (cursorX + 1) % COLUMNS;
  if (input.repeated(Button.Up)) cursorY = (cursorY + ROWS - 1) % ROWS;
  if (input.repeated(Button.Down)) cursorY = (cursorY + 1) % ROWS;
  if (input.pressed(Button.A)) world.set(cursorX, cursorY, !world.isAlive(cursorX, cursorY));
}

function followStylus(input: Input): void {
  const x = input.touchX / CELL;
  const y = min(input.touchY / CELL, ROWS - 1);
  if (input.tapped(0, 0, 256, TOOLBAR_TOP)) {
    stroking = true;
    cursorX = x;
    cursorY = y;
  }
  stroking = stroking && input.held(Button.Touch);
  if (!stroking) return;
  // A quick stroke skips cells between two readings, so join them up.
  const steps = max(max(abs(x - cursorX), abs(y - cursorY)), 1);
  for (let part = 1; part <= steps; part++) {
    const column = cursorX + ((x - cursorX) * part) / steps;
    world.set(column, cursorY + ((y - cursorY) * part) / steps, true);
  }
  cursorX = x;
  cursorY = y;
}

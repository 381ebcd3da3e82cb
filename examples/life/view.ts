// The grid and its toolbar on the bottom screen; figures, a chart and the keys on the top.

import { BOLD_FONT, Canvas, rgb, WHITE } from "tinsel-ds/graphics";
import { COLUMNS, ROWS, World } from "./world";

export const CELL = 4;
export const TOOLBAR_TOP = ROWS * CELL;
export const TOOL_WIDTH = 64;
/** Generations that the chart shows. */
export const HISTORY = 112;

const INK = rgb(8, 24, 32);
const PANEL = rgb(24, 48, 56);
const EDGE = rgb(48, 88, 96);
const MIST = rgb(144, 184, 184);
const LIVE = rgb(104, 232, 168);
const GOLD = rgb(248, 208, 96);

export function drawGrid(screen: Canvas, world: World, cursorX: i32, cursorY: i32): void {
  screen.fillRect(0, 0, 256, TOOLBAR_TOP, INK);
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < COLUMNS; x++) {
      if (world.isAlive(x, y)) screen.fillRect(x * CELL, y * CELL, CELL - 1, CELL - 1, LIVE);
      else screen.pixel(x * CELL + 1, y * CELL + 1, PANEL);
    }
  }
  screen.clip(0, 0, 256, TOOLBAR_TOP);
  screen.rect(cursorX * CELL - 1, cursorY * CELL - 1, CELL + 1, CELL + 1, GOLD);
  screen.resetClip();
}

export function drawToolbar(screen: Canvas, running: bool): void {
  screen.fillRect(0, TOOLBAR_TOP, 256, 192 - TOOLBAR_TOP, PANEL);
  const labels = [running ? "Pause" : "Play", "Step", "Random", "Clear"];
  for (let index = 0; index < labels.length; index++) {
    const x = index * TOOL_WIDTH;
    screen.fillRoundRect(x + 3, TOOLBAR_TOP + 3, TOOL_WIDTH - 6, 18, 4, index === 0 ? LIVE : EDGE);
    const colour = index === 0 ? INK : WHITE;
    screen.centredText(labels[index], x + TOOL_WIDTH / 2, TOOLBAR_TOP + 6, colour, 1, BOLD_FONT);
  }
}

export function drawDashboard(screen: Canvas, world: World, history: i32[]): void {
  screen.clear(INK);
  screen.text("Game of Life", 16, 10, WHITE, 2, BOLD_FONT);
  screen.text("GENERATION", 16, 44, MIST);
  screen.number(world.generation, 16, 56, GOLD, 1, BOLD_FONT);
  screen.text("POPULATION", 136, 44, MIST);
  screen.number(world.population, 136, 56, LIVE, 1, BOLD_FONT);
  drawChart(screen, history);
  drawHint(screen, "Stylus", "draw", 16, 146);
  drawHint(screen, "D-pad+A", "flip cell", 16, 160);
  drawHint(screen, "Start", "play, pause", 16, 174);
  drawHint(screen, "Y", "step", 152, 146);
  drawHint(screen, "X", "random", 152, 160);
  drawHint(screen, "B", "clear", 152, 174);
}

function drawChart(screen: Canvas, history: i32[]): void {
  const baseline = 132;
  screen.fillRoundRect(12, 76, 232, 60, 4, PANEL);
  screen.fillRect(16, baseline, 2 * HISTORY, 1, EDGE);
  if (history.length === 0) screen.centredText("Draw some cells, then play", 128, 100, MIST);
  let peak = 1;
  for (let index = 0; index < history.length; index++) peak = max(peak, history[index]);
  for (let index = 0; index < history.length; index++) {
    const height = (history[index] * 50) / peak;
    screen.fillRect(16 + 2 * index, baseline - height, 2, height, EDGE);
    screen.fillRect(16 + 2 * index, baseline - height, 2, 1, LIVE);
  }
}

function drawHint(screen: Canvas, key: string, action: string, x: i32, y: i32): void {
  screen.text(action, screen.text(key, x, y, GOLD) + 6, y, MIST);
}

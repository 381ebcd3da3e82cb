// The gallows and the word, on the top screen.

import { BOLD_FONT, type Canvas, type Colour } from "tinsel-ds/graphics";
import { type Game, MAX_MISSES } from "./game";
import { BOARD, CHALK, GOLD, GREEN, MIST, RED, SMUDGE, WOOD } from "./theme";

type Slot = [letter: string, colour: Colour];

const SLOT_WIDTH = 24;
const TEASER = "W NT R";

/** Without a game, it is the title picture. */
export function drawBoard(screen: Canvas, game?: Game): void {
  screen.clear(WOOD);
  screen.fillRoundRect(4, 4, 248, 184, 4, BOARD);
  screen.text("Hangman", 130, 26, CHALK, 2, BOLD_FONT);
  drawGallows(screen, game?.misses ?? MAX_MISSES);
  if (!game) {
    screen.text("Guess the winter\nword in under six\nmisses.", 131, 62, MIST);
    drawWord(
      screen,
      [...TEASER].map((letter) => [letter, CHALK]),
    );
    return;
  }
  screen.text("Misses left", 131, 66, MIST);
  const left = MAX_MISSES - game.misses;
  for (let index = 0; index < MAX_MISSES; index++) {
    if (index < left) screen.fillCircle(136 + 16 * index, 88, 5, GOLD);
    else screen.circle(136 + 16 * index, 88, 5, SMUDGE);
  }
  drawWord(
    screen,
    game.word.map((letter) => slotOf(game, letter)),
  );
}

function drawGallows(screen: Canvas, misses: number): void {
  screen.fillRect(20, 122, 80, 4, WOOD);
  screen.fillRect(34, 20, 4, 102, WOOD);
  screen.fillRect(34, 20, 52, 4, WOOD);
  stroke(screen, 37, 42, 55, 24, WOOD);
  screen.fillRect(80, 24, 2, 14, MIST);
  if (misses >= 1) {
    screen.fillCircle(80, 48, 10, CHALK);
    screen.fillCircle(80, 48, 8, BOARD);
  }
  if (misses >= 2) stroke(screen, 80, 58, 80, 88, CHALK);
  if (misses >= 3) stroke(screen, 80, 64, 66, 78, CHALK);
  if (misses >= 4) stroke(screen, 80, 64, 94, 78, CHALK);
  if (misses >= 5) stroke(screen, 80, 88, 68, 110, CHALK);
  if (misses >= 6) stroke(screen, 80, 88, 92, 110, CHALK);
}

function stroke(
  screen: Canvas,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  colour: Colour,
): void {
  screen.line(x0, y0, x1, y1, colour);
  screen.line(x0 + 1, y0, x1 + 1, y1, colour);
}

function slotOf(game: Game, letter: string): Slot {
  if (game.guessed.has(letter)) return [letter, game.isWon ? GREEN : CHALK];
  return [game.isOver ? letter : " ", RED];
}

function drawWord(screen: Canvas, slots: Slot[]): void {
  for (const [index, [letter, colour]] of slots.entries()) {
    const x = (screen.width - slots.length * SLOT_WIDTH) / 2 + index * SLOT_WIDTH;
    screen.fillRect(x + 3, 170, SLOT_WIDTH - 6, 2, SMUDGE);
    screen.text(letter, x + 6, 144, colour, 2, BOLD_FONT);
  }
}

// The gallows and the word, on the top screen.

import { BOLD_FONT, Canvas, Colour } from "tinsel-ds/graphics";
import { Game, LETTER_A, MAX_MISSES } from "./game";
import { BOARD, CHALK, GOLD, GREEN, MIST, RED, SMUDGE, WOOD } from "./theme";

const SLOT_WIDTH = 24;
const SPACE = 32;
const TEASER = "W NT R";

/** Without a game, it is the title picture. */
export function drawBoard(screen: Canvas, game: Game | null): void {
  screen.clear(WOOD);
  screen.fillRoundRect(4, 4, 248, 184, 4, BOARD);
  screen.text("Hangman", 130, 26, CHALK, 2, BOLD_FONT);
  drawGallows(screen, game ? game.misses : MAX_MISSES);
  if (!game) {
    screen.text("Guess the winter\nword in under six\nmisses.", 131, 62, MIST);
    drawTeaser(screen);
    return;
  }
  screen.text("Misses left", 131, 66, MIST);
  for (let index = 0; index < MAX_MISSES; index++) {
    if (index < MAX_MISSES - game.misses) screen.fillCircle(136 + 16 * index, 88, 5, GOLD);
    else screen.circle(136 + 16 * index, 88, 5, SMUDGE);
  }
  drawWord(screen, game);
}

function drawGallows(screen: Canvas, misses: i32): void {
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

function stroke(screen: Canvas, x0: i32, y0: i32, x1: i32, y1: i32, colour: Colour): void {
  screen.line(x0, y0, x1, y1, colour);
  screen.line(x0 + 1, y0, x1 + 1, y1, colour);
}

function drawTeaser(screen: Canvas): void {
  for (let index = 0; index < TEASER.length; index++) {
    drawSlot(screen, index, TEASER.length, TEASER.charCodeAt(index), CHALK);
  }
}

function drawWord(screen: Canvas, game: Game): void {
  for (let index = 0; index < game.word.length; index++) {
    const letter = game.letterAt(index);
    const code = game.isGuessed(letter) || game.isOver ? LETTER_A + letter : SPACE;
    const colour = game.isWon ? GREEN : game.isGuessed(letter) ? CHALK : RED;
    drawSlot(screen, index, game.word.length, code, colour);
  }
}

function drawSlot(screen: Canvas, index: i32, slots: i32, code: i32, colour: Colour): void {
  const x = (screen.width - slots * SLOT_WIDTH) / 2 + index * SLOT_WIDTH;
  screen.fillRect(x + 3, 170, SLOT_WIDTH - 6, 2, SMUDGE);
  screen.character(code, x + 6, 144, colour, 2, BOLD_FONT);
}

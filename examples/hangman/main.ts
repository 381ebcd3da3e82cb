// Hangman, with a touch keyboard that also works by buttons. It is standard TypeScript.

import { BOLD_FONT, bottomScreen, type Colour, showBoth, topScreen } from "tinsel-ds/graphics";
import { Button, Input, waitForVblank } from "tinsel-ds/hardware";
import { drawBoard } from "./board";
import { Game } from "./game";
import { Keyboard } from "./keyboard";
import { BOARD, CHALK, GOLD, GREEN, MIST, RED, SHADE } from "./theme";

const ANY_BUTTON = ~Button.Lid;

export function main(): void {
  const input = new Input();
  drawBoard(topScreen());
  // The DS has no source of chance, but a player's timing will do.
  let seed = invite(input, "Ready?", CHALK);
  while (true) {
    const game = new Game(seed);
    play(input, game);
    drawBoard(topScreen(), game);
    seed += game.isWon ? invite(input, "You got it!", GREEN) : invite(input, "Bad luck", RED);
  }
}

function play(input: Input, game: Game): void {
  const keyboard = new Keyboard();
  while (!game.isOver) {
    drawBoard(topScreen(), game);
    keyboard.draw(bottomScreen(), game);
    showBoth();
    for (input.update(); !input.repeated(ANY_BUTTON); input.update()) waitForVblank();
    const letter = keyboard.read(input);
    if (letter) game.guessed.add(letter);
  }
}

/** Offers a new word, and returns the frames that the player took to accept. */
function invite(input: Input, heading: string, colour: Colour): number {
  const screen = bottomScreen();
  screen.clear(BOARD);
  screen.centredText(heading, 128, 42, colour, 2, BOLD_FONT);
  screen.fillRoundRect(68, 92, 120, 36, 6, GOLD);
  screen.centredText("New word", 128, 103, SHADE, 1, BOLD_FONT);
  screen.centredText("Tap the button, or press A", 128, 166, MIST);
  showBoth();
  let frames = 0;
  do {
    waitForVblank();
    input.update();
    frames++;
  } while (!input.pressed(Button.A | Button.Start) && !input.tapped(68, 92, 120, 36));
  return frames;
}

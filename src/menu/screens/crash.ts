// A failure in plain words: the body of a puzzle's card, and of a program's crash screen.

import { BOLD_FONT, Colour, Font, SMALL_FONT } from "../../graphics/index";
import { Outcome } from "../../runtime/outcome";
import { BERRY, dim, FLOOR, ICE, MIST, SLATE, SNOW } from "../../scenes/palette";
import { CROSS, drawIcon } from "../draw/icons";
import { LEFT, plate, SMALL_HEIGHT, WIDTH, write, writeBold, writeRight } from "../draw/paint";
import { writeParagraph, writeWrapped } from "../draw/wrap";
import { Excerpt } from "../excerpt";
import { Failure, REGISTER_COUNT } from "../failure";
import { counted, decimal, hexadecimal } from "../figures";

const BANNER_HEIGHT = 19;
const GAP = 6;
/** A longer message is set in the small font. */
const LONGEST_BOLD_MESSAGE = 100;
const REGISTER_COLUMNS = 3;
const REGISTER_WIDTH = 84;

/** Draws from `y` down, and returns the y below it all. */
export function drawFailure(failure: Failure, y: i32): i32 {
  const cancelled = failure.outcome === Outcome.Cancelled;
  plate(LEFT, y, WIDTH, BANNER_HEIGHT, dim(cancelled ? SLATE : BERRY, 170));
  drawIcon(CROSS, LEFT + 6, y + 5, SNOW);
  writeBold(headline(failure), LEFT + 20, y + 3, SNOW);
  y += BANNER_HEIGHT + GAP;

  const isShort = failure.message.length <= LONGEST_BOLD_MESSAGE;
  y = drawExcerpt(failure.message, y, SNOW, isShort ? BOLD_FONT : SMALL_FONT, 1) + GAP;
  if (failure.place.length > 0) {
    write(failure.functionName, write("in ", LEFT, y, MIST), y, ICE);
    y = writeParagraph(failure.place, y + SMALL_HEIGHT + 1, MIST) + GAP;
  }
  if (failure.quotation.length > 0) {
    plate(LEFT, y, WIDTH, 18, FLOOR);
    write(failure.quotation, LEFT + 6, y + 4, ICE);
    y += 18 + GAP;
  }
  const registers = failure.registers;
  return registers === null ? y : drawRegisters(registers, y);
}

/** Wraps what there is of the text, and says how much is missing. */
export function drawExcerpt(excerpt: Excerpt, y: i32, colour: Colour, font: Font, scale: i32): i32 {
  y = writeWrapped(excerpt.text, excerpt.length, y, colour, font, scale);
  if (excerpt.omitted === 0) return y;
  const advice = excerpt.isCut ? ". Run it again to read on." : ".";
  return writeParagraph(`…and ${counted(excerpt.omitted, "more character")}${advice}`, y, MIST);
}

function headline(failure: Failure): string {
  switch (failure.outcome) {
    case Outcome.Input:
      if (failure.inputLine === 0) return "Bad input";
      return `Bad input on line ${decimal(failure.inputLine)}`;
    case Outcome.Timeout:
      return "Out of time";
    case Outcome.Cancelled:
      return "Cancelled";
    default:
      return "Crashed";
  }
}

function drawRegisters(registers: StaticArray<u32>, top: i32): i32 {
  const rows = (REGISTER_COUNT + REGISTER_COLUMNS - 1) / REGISTER_COLUMNS;
  for (let index = 0; index < REGISTER_COUNT; index++) {
    const x = LEFT + 18 + (index / rows) * REGISTER_WIDTH;
    const y = top + (index % rows) * (SMALL_HEIGHT + 1);
    writeRight(registerName(index), x, y, MIST);
    write(hexadecimal(registers[index]), x + 5, y, ICE);
  }
  return top + rows * (SMALL_HEIGHT + 1);
}

const NAMED_REGISTERS: StaticArray<string> = ["sp", "lr", "pc", "cpsr"];

function registerName(index: i32): string {
  const named = index - (REGISTER_COUNT - NAMED_REGISTERS.length);
  return named < 0 ? `r${decimal(index)}` : NAMED_REGISTERS[named];
}

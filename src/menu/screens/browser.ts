// The file browser: a folder of the SD card below, and above it how the chosen file begins.

import { Node } from "../../files/sd/directory";
import { sdErrorMessage } from "../../files/sd/error";
import { openPath } from "../../files/sd/reader";
import { SCREEN_WIDTH } from "../../graphics/index";
import { Button } from "../../hardware/input";
import { BERRY, dim, GOLD, ICE, MIST, PANEL, SLATE, SNOW } from "../../scenes/palette";
import { Puzzle } from "../archive";
import { awaitPresses, direction, input } from "../controls";
import { BODY_TOP, drawFrame, FOOTER_TEXT } from "../draw/frame";
import { clearBottom, drawKey, KEYS_TOP, LOWER_KEYS_TOP, startKeys } from "../draw/keys";
import { box, LEFT, plate, RIGHT, SMALL_HEIGHT, shorten, write, writeRight } from "../draw/paint";
import { writeParagraph } from "../draw/wrap";
import { decimal, formatSize } from "../figures";
import { Lines } from "../lines";
import { workspaceOf } from "../load";
import { present } from "../present";
import { releaseLatest } from "../results";
import { Decoder } from "../sd/decode";
import { CardInput, setCardInput } from "../sd/inputs";
import { Listing, PAGE_ROWS } from "../sd/listing";

const HEADING_HEIGHT = 17;
const LIST_TOP = 20;
const ROW_HEIGHT = 16;
const NAME_COLUMNS = 30;
const PATH_COLUMNS = 29;
const PREVIEW_ROWS = 13;
const PREVIEW_COLUMNS = 40;
/** A larger file would make moving past it slow. */
const MOST_PREVIEWED: u32 = 64 * 1024;

@final
class Browser {
  listing: Listing = new Listing("/");
  row: i32 = 0;

  get chosen(): Node | null {
    return this.row < this.listing.nodes.length ? this.listing.nodes[this.row] : null;
  }

  open(path: string): void {
    this.listing = new Listing(path);
    this.row = 0;
  }

  /** `step` is 1 or -1. Returns whether there was such a page. */
  turn(step: i32): bool {
    const listing = this.listing;
    if (step > 0 ? !listing.hasMore : listing.before === 0) return false;
    const edge = listing.nodes[step > 0 ? listing.nodes.length - 1 : 0];
    this.listing = new Listing(listing.path, edge, step);
    this.row = 0;
    return true;
  }

  move(step: i32): void {
    if (<u32>(this.row + step) < <u32>this.listing.nodes.length) this.row += step;
    else if (this.turn(step) && step < 0) this.row = max(this.listing.nodes.length - 1, 0);
  }

  /** Returns whether it is a tap on the chosen row, which counts as A. */
  touch(y: i32): bool {
    const row = (y - LIST_TOP) / ROW_HEIGHT;
    if (y < LIST_TOP || row >= min(this.listing.nodes.length, PAGE_ROWS)) return false;
    const wasChosen = row === this.row;
    this.row = row;
    return wasChosen;
  }
}

/** Lets the user make any file the puzzle's input. Returns whether they did. */
export function pickInput(puzzle: Puzzle): bool {
  releaseLatest();
  const browser = new Browser();
  while (true) {
    drawPreview(puzzle, browser);
    drawList(browser);
    present();
    let presses = awaitPresses();
    if ((presses & Button.Touch) !== 0 && browser.touch(input.touchY)) presses = Button.A;
    const path = browser.listing.path;
    const node = browser.chosen;
    if ((presses & Button.X) !== 0 || ((presses & Button.B) !== 0 && path === "/")) return false;
    if ((presses & Button.B) !== 0) {
      browser.open(path.substring(0, path.lastIndexOf("/", path.length - 2) + 1));
    } else if ((presses & Button.A) === 0 || node === null) {
      const down = direction(presses, Button.Up, Button.Down);
      const turn = direction(presses, Button.L | Button.Left, Button.R | Button.Right);
      if (down !== 0) browser.move(down);
      else if (turn !== 0) browser.turn(turn);
    } else if (node.isDirectory) {
      browser.open(`${path}${node.name}/`);
    } else {
      setCardInput(puzzle, new CardInput(path + node.name, node.size));
      return true;
    }
  }
}

function drawPreview(puzzle: Puzzle, browser: Browser): void {
  const node = browser.chosen;
  drawFrame(`Input for ${puzzle.id}`, node === null ? "" : node.name);
  const problem = browser.listing.problem;
  if (problem !== null) {
    writeParagraph(problem, BODY_TOP + 4, BERRY);
  } else if (node === null) {
    writeParagraph("This folder has no file of up to 1 MiB.", BODY_TOP + 4, MIST);
  } else if (node.isDirectory) {
    write("Folder", LEFT, FOOTER_TEXT, MIST);
  } else {
    writeRight(formatSize(node.size), RIGHT, FOOTER_TEXT, MIST);
    if (node.size <= MOST_PREVIEWED)
      drawText(browser.listing.path + node.name, workspaceOf(puzzle));
    else writeParagraph("Pick it, and Y shows what it holds.", BODY_TOP + 4, MIST);
  }
}

function drawText(path: string, workspace: usize): void {
  const reader = openPath(path);
  const decoder = reader !== null ? new Decoder(reader, workspace, 2 * MOST_PREVIEWED) : null;
  const problem: string | null = decoder !== null ? decoder.run() : sdErrorMessage();
  if (problem !== null) {
    writeParagraph(problem, BODY_TOP + 4, BERRY);
    return;
  }
  const lines = new Lines(workspace, decoder!.length);
  for (let line = 0; line < min(lines.count, PREVIEW_ROWS); line++) {
    write(lines.slice(line, 0, PREVIEW_COLUMNS), LEFT, BODY_TOP + 1 + line * SMALL_HEIGHT, SNOW);
  }
}

function drawList(browser: Browser): void {
  const listing = browser.listing;
  clearBottom();
  box(0, 0, SCREEN_WIDTH, HEADING_HEIGHT, PANEL);
  const cut = listing.path.length - PATH_COLUMNS;
  write(cut > 0 ? `…${listing.path.substring(cut + 1)}` : listing.path, LEFT, 4, GOLD);
  const place = `${decimal(listing.before + browser.row + 1)}/${decimal(listing.total)}`;
  if (listing.total > 0) writeRight(place, RIGHT, 4, MIST);
  for (let row = 0; row < listing.nodes.length; row++) {
    const node = listing.nodes[row];
    const y = LIST_TOP + row * ROW_HEIGHT;
    if (row === browser.row) plate(3, y, SCREEN_WIDTH - 6, ROW_HEIGHT, dim(SLATE, 200));
    const end = write(shorten(node.name, NAME_COLUMNS), LEFT, y + 3, node.isDirectory ? ICE : SNOW);
    if (node.isDirectory) write("/", end, y + 3, ICE);
    else writeRight(formatSize(node.size), RIGHT, y + 3, MIST);
  }
  const node = browser.chosen;
  const isLast = listing.before + browser.row + 1 >= listing.total;
  startKeys(KEYS_TOP);
  drawKey(Button.A, node !== null && node.isDirectory ? "Open" : "Pick", 61, node !== null);
  drawKey(Button.Up, "Up", 61, listing.before + browser.row > 0);
  drawKey(Button.Down, "Down", 61, !isLast);
  drawKey(Button.X, "Close", 61);
  startKeys(LOWER_KEYS_TOP);
  drawKey(Button.B, listing.path === "/" ? "Back" : "Folder above", 124);
  drawKey(Button.L, "Page ↑", 61, listing.before > 0);
  drawKey(Button.R, "Page ↓", 61, listing.hasMore);
}

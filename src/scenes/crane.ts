// A gantry crane carrying piles of crates between stacks. A long job starts and ends slowly
// enough to follow, and hurries through the middle.

import { BOLD_FONT, Colour } from "../graphics/index";
import { List } from "../puzzle/list";
import { accent, dim, GOLD, MIST, NIGHT, PANEL, SLATE, SNOW } from "./palette";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

const RAIL = STAGE_TOP + 4;
const HOOK_REST = RAIL + 12;
const GROUND = STAGE_TOP + STAGE_HEIGHT - 15;
const WIDEST_STACK = 34;
const TALLEST_CRATE = 16;
/** Crates at least this tall carry their letter. */
const LETTERED_CRATE = 9;
const SLOWEST_MOVE_FRAMES = 54;
/** Time for the hurried middle of a job, and how many moves at each end are slower. */
const HURRIED_SECONDS = 6;
const SLOW_MOVES = 7;
/** A move goes from 0 to this: reach down, lift, travel, lower. */
const WHOLE_MOVE = 1024;
const QUARTER = WHOLE_MOVE / 4;

export class CraneScene {
  private readonly stage: Stage;
  private readonly pitch: i32;
  /** Crates' height in sixteenths of a pixel. It follows the tallest stack. */
  private crateHeight: i32 = 0;
  private done: i32 = 0;
  private trolleyX: i32 = STAGE_WIDTH >> 1;
  private hookY: i32 = HOOK_REST;

  /** It draws `stacks` as they are when `carry` or `finish` is called. */
  constructor(
    title: string,
    private readonly stacks: List<List<u8>>,
    private readonly moves: i32,
  ) {
    this.stage = new Stage(title);
    this.pitch = max(1, min((STAGE_WIDTH - 16) / stacks.length, WIDEST_STACK));
    this.crateHeight = this.fittingHeight(0);
    this.stage.pace(moves, HURRIED_SECONDS);
  }

  /** Shows a move that is about to be made. */
  carry(count: i32, from: i32, to: i32): void {
    const fromEnd = min(this.done, this.moves - 1 - this.done);
    this.done++;
    let frames = 0;
    if (fromEnd < SLOW_MOVES) frames = SLOWEST_MOVE_FRAMES / (this.moves > 16 ? fromEnd + 1 : 1);
    else if (this.stage.step()) frames = this.stage.takeFrames();

    const startX = this.trolleyX;
    const startY = this.hookY;
    const below = this.stacks[to].length - (from === to ? count : 0);
    for (let frame = 1; frame <= frames; frame++) {
      const phase = frames < 4 ? 2 * QUARTER + (QUARTER >> 1) : (frame * WHOLE_MOVE) / frames;
      const wanted = this.fittingHeight(count + (from === to ? 0 : below));
      this.crateHeight += (wanted - this.crateHeight + (wanted > this.crateHeight ? 7 : 0)) >> 3;
      const pickY = this.levelY(this.stacks[from].length);
      if (phase <= QUARTER) {
        this.trolleyX = ease(startX, this.centreOf(from), min(2 * phase, QUARTER));
        this.hookY = ease(min(startY, HOOK_REST), pickY, max(2 * phase - QUARTER, 0));
      } else {
        this.trolleyX = ease(this.centreOf(from), this.centreOf(to), phase - 2 * QUARTER);
        const lifted = ease(pickY, HOOK_REST, phase - QUARTER);
        this.hookY = ease(lifted, this.levelY(below + count), phase - 3 * QUARTER);
      }
      this.draw(from, phase <= QUARTER ? 0 : count);
      this.stage.status(`move ${this.done} of ${this.moves}`);
      this.stage.show();
    }
  }

  finish(tops: string): void {
    this.crateHeight = this.fittingHeight(0);
    this.hookY = HOOK_REST;
    this.draw(0, 0);
    this.stage.status(tops);
    this.stage.hold();
  }

  /** The yard, with the top `carried` crates of the stack `from` on the hook. */
  private draw(from: i32, carried: i32): void {
    const canvas = this.stage.canvas;
    this.stage.clear();
    canvas.fillRect(0, GROUND, STAGE_WIDTH, STAGE_HEIGHT, PANEL);
    canvas.fillRect(2, RAIL, 3, GROUND - RAIL, SLATE);
    canvas.fillRect(STAGE_WIDTH - 5, RAIL, 3, GROUND - RAIL, SLATE);
    canvas.fillRect(0, RAIL, STAGE_WIDTH, 3, SLATE);

    for (let index = 0; index < min(this.stacks.length, STAGE_WIDTH); index++) {
      const stack = this.stacks[index];
      const standing = stack.length - (index === from ? carried : 0);
      const x = this.centreOf(index);
      this.drawPile(stack, 0, standing, x, GROUND);
      if (standing === 0 || this.pitch < BOLD_FONT.width) continue;
      canvas.character(stack[standing - 1], x - 3, GROUND + 1, SNOW, 1, BOLD_FONT);
    }

    const stack = this.stacks[from];
    const bottom = this.hookY + ((carried * this.crateHeight) >> 4);
    this.drawPile(stack, stack.length - carried, carried, this.trolleyX, bottom);
    canvas.fillRect(this.trolleyX, RAIL, 1, this.hookY - RAIL, MIST);
    canvas.fillRect(this.trolleyX - 6, this.hookY - 2, 13, 2, SNOW);
    canvas.fillRoundRect(this.trolleyX - 9, RAIL - 2, 19, 8, 2, GOLD);
  }

  private drawPile(stack: List<u8>, first: i32, count: i32, centre: i32, bottom: i32): void {
    const canvas = this.stage.canvas;
    const width = max(this.pitch - 4, 1);
    for (let level = 0; level < count; level++) {
      const top = bottom - (((level + 1) * this.crateHeight) >> 4);
      const height = bottom - ((level * this.crateHeight) >> 4) - top;
      if (top < STAGE_TOP) break;
      const letter = stack[first + level];
      const solid = height > 2 ? height - 1 : height;
      canvas.fillRect(
        centre - (width >> 1),
        top + height - solid,
        width,
        solid,
        crateColour(letter),
      );
      if (this.crateHeight < LETTERED_CRATE << 4 || width < 7) continue;
      canvas.character(letter, centre - 2, top + ((height - 8) >> 1), NIGHT);
    }
  }

  /** The crate height at which the tallest stack, or `levels`, leaves room under the rail. */
  private fittingHeight(levels: i32): i32 {
    let tallest = levels;
    for (let index = 0; index < this.stacks.length; index++) {
      tallest = max(tallest, this.stacks[index].length);
    }
    return max(1, min(((GROUND - HOOK_REST) << 4) / (tallest + 3), TALLEST_CRATE << 4));
  }

  private centreOf(stack: i32): i32 {
    return (
      ((STAGE_WIDTH - this.pitch * this.stacks.length) >> 1) +
      this.pitch * stack +
      (this.pitch >> 1)
    );
  }

  private levelY(levels: i32): i32 {
    return max(GROUND - ((levels * this.crateHeight) >> 4), HOOK_REST);
  }
}

/** From one value to another as `phase` goes from 0 to a quarter move, gently at both ends. */
function ease(from: i32, to: i32, phase: i32): i32 {
  const linear = max(0, min(phase, QUARTER));
  const smooth = (linear * linear * (3 * QUARTER - 2 * linear)) / (QUARTER * QUARTER);
  return from + ((to - from) * smooth) / QUARTER;
}

function crateColour(letter: i32): Colour {
  return dim(accent(letter), 256 - (letter & 3) * 14);
}

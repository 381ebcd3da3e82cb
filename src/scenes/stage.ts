import { BOLD_FONT, Canvas, Colour, showFrame, textWidth, topScreen } from "../graphics/index";
import { GOLD, NIGHT, PANEL, SNOW } from "./palette";

/** The area under the heading. */
export const STAGE_TOP = 16;
export const STAGE_WIDTH = 256;
export const STAGE_HEIGHT = 176;

const FRAMES_PER_SECOND = 60;
/** However few steps there are, none is shown for longer than this. */
const SLOWEST_STEP_FRAMES = 15;

/**
 * The top screen, set for an animation: a heading with a title and a status, and under it an
 * area to which `canvas` is clipped. What is drawn stays from one frame to the next.
 */
@final
export class Stage {
  readonly canvas: Canvas = topScreen();
  private statusLeft: i32 = 0;
  /** What `count` has left for the next frame. */
  private label: string | null = null;
  private value: i64 = 0;
  private steps: i32 = 1;
  private frames: i32 = 1;
  /** Frames owed to the steps taken, times `steps`. */
  private owed: i32 = 0;

  constructor(title: string) {
    const canvas = topScreen();
    canvas.resetClip();
    canvas.clear(NIGHT);
    this.setTitle(title);
  }

  /** Replaces the title, and wipes the status. */
  setTitle(title: string): void {
    const canvas = this.canvas;
    canvas.resetClip();
    canvas.fillRect(0, 0, STAGE_WIDTH, STAGE_TOP, PANEL);
    this.statusLeft = canvas.text(title, 5, 2, SNOW, 1, BOLD_FONT) + 4;
    this.resetClip();
  }

  /** Writes at the right of the heading. */
  status(text: string, colour: Colour = GOLD): void {
    const canvas = this.canvas;
    this.label = null;
    canvas.clip(this.statusLeft, 0, STAGE_WIDTH, STAGE_TOP);
    canvas.clear(PANEL);
    canvas.text(text, STAGE_WIDTH - 5 - textWidth(text), 4, colour);
    this.resetClip();
  }

  /** A status such as "12 cells". It is written once a frame, so every step may call this. */
  count(value: i64, label: string): void {
    this.value = value;
    this.label = label;
  }

  clear(): void {
    this.canvas.clear(NIGHT);
  }

  resetClip(): void {
    this.canvas.clip(0, STAGE_TOP, STAGE_WIDTH, STAGE_HEIGHT);
  }

  /** Shows what has been drawn, for this many sixtieths of a second. */
  show(frames: i32 = 1): void {
    const label = this.label;
    if (label !== null) this.status(`${this.value} ${label}`);
    for (let frame = 0; frame < frames; frame++) showFrame(true);
  }

  /** Stays on the last picture for long enough to read it. */
  hold(): void {
    this.show(FRAMES_PER_SECOND);
  }

  /** Spreads the coming `steps` calls of `step` over at most this many seconds. */
  pace(steps: i32, seconds: i32): void {
    this.steps = max(steps, 1);
    this.frames = <i32>min<i64>(seconds * FRAMES_PER_SECOND, <i64>steps * SLOWEST_STEP_FRAMES);
    this.owed = 0;
  }

  /** Counts a step. True if it is time to finish the picture and call `catchUp`. */
  step(): bool {
    this.owed += this.frames;
    return this.owed >= this.steps;
  }

  /** `step`, and `catchUp` when it is time: for a picture that is finished at every step. */
  advance(): void {
    if (this.step()) this.catchUp();
  }

  /** Shows the picture for as long as the steps taken have earned. */
  catchUp(): void {
    this.show(this.takeFrames());
  }

  /** In place of `catchUp`: the frames that the steps have earned, for the caller to show. */
  takeFrames(): i32 {
    const frames = this.owed / this.steps;
    this.owed %= this.steps;
    return frames;
  }
}

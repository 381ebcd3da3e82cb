// Stars drifting together into a message. Time slows as they close in, and the view, which at
// first holds the whole sky, ends on the letters.

import { Colour, mix } from "../graphics/index";
import { List } from "../puzzle/list";
import { accent, dim, GOLD, HOLLY, PANEL, SNOW } from "./palette";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

/** Times are counted in 256ths of a second. */
const FRACTION_BITS = 8;
const ONE = 1 << FRACTION_BITS;
/** Each frame takes this share off the time left, and a little more, so that it ends. */
const FAR_EASING = 24;
const NEAR_EASING = 48;
const NEAR: i64 = 64 * ONE;
/** A star's tail shows this share of the way that it has left to go. */
const TAIL = 5;
/** Of a larger crowd only a part is drawn in flight, to keep up the frame rate. */
const MOST_IN_FLIGHT = 600;
const HORIZON = STAGE_TOP + STAGE_HEIGHT - 14;
const TREE_PITCH = 19;
const LARGEST_STAR = 6;
/** The part of a run that is shown, so that the arithmetic holds for any input. */
const LONGEST_RUN: i64 = 1 << 20;
const GLOW_FRAMES = 60;

/** `xs` and `ys` are the stars' pixels in the message, which they reach after `seconds`. */
export function showStars(
  title: string,
  xs: StaticArray<i32>,
  ys: StaticArray<i32>,
  speedsX: List<i32>,
  speedsY: List<i32>,
  seconds: i64,
  message: string,
): void {
  const stage = new Stage(title);
  const sky = new Sky(stage, xs, ys, speedsX, speedsY);
  let left = min(seconds, LONGEST_RUN) * ONE;
  for (; left > 0; left -= left / (left > NEAR ? FAR_EASING : NEAR_EASING) + 1) {
    sky.draw(left, 0);
    stage.status(`${seconds - ((left + ONE - 1) >> FRACTION_BITS)} s`);
    stage.show();
  }
  stage.status(`${message} ${seconds} s`);
  for (let frame = 1; frame <= GLOW_FRAMES; frame++) {
    sky.draw(0, (frame * 256) / GLOW_FRAMES);
    stage.show();
  }
  stage.hold();
}

class Sky {
  private width: i32 = 1;
  private height: i32 = 1;
  private fastest: i32 = 1;

  constructor(
    private readonly stage: Stage,
    private readonly xs: StaticArray<i32>,
    private readonly ys: StaticArray<i32>,
    private readonly speedsX: List<i32>,
    private readonly speedsY: List<i32>,
  ) {
    for (let star = 0; star < xs.length; star++) {
      this.width = max(this.width, xs[star] + 1);
      this.height = max(this.height, ys[star] + 1);
      this.fastest = max(this.fastest, max(abs(speedsX[star]), abs(speedsY[star])));
    }
  }

  /** The sky with `left` to go, its colours `glow` 256ths of the way to gold. */
  draw(left: i64, glow: i32): void {
    // Pixels a unit, in 2^-32: the closest view, drawn back just enough to keep most stars in.
    const starSize = max(1, min((STAGE_WIDTH - 8) / this.width, LARGEST_STAR));
    const spread = (left * this.fastest) >> FRACTION_BITS;
    const closest = min((<i64>starSize) << 32, ((<i64>STAGE_WIDTH) << 32) / this.width);
    const zoom = min(closest, ((<i64>zoomRoom(left)) << 32) / (spread + 1));
    const size = max(<i32>(zoom >> 32), 2);
    const side = size > 3 ? size - 1 : size;

    const canvas = this.stage.canvas;
    const every = left === 0 ? 1 : 1 + this.xs.length / MOST_IN_FLIGHT;
    this.stage.clear();
    for (let star = 0; star < this.xs.length; star += every) {
      const flightX = scaled(left * this.speedsX[star], zoom);
      const flightY = scaled(left * this.speedsY[star], zoom);
      const x = (STAGE_WIDTH >> 1) + home(this.xs[star], this.width, zoom) - flightX;
      const y = ((STAGE_TOP + HORIZON) >> 1) + home(this.ys[star], this.height, zoom) - flightY;
      if (y < STAGE_TOP || y > HORIZON || <u32>x >= <u32>STAGE_WIDTH) continue;
      const colour = starColour(star, glow);
      canvas.line(x, y, x - flightX / TAIL, y - flightY / TAIL, dim(colour, 80));
      canvas.fillRect(x - (side >> 1), y - (side >> 1), side, side, colour);
    }
    this.drawForest();
  }

  /** Trees of uneven height, distance and shade. */
  private drawForest(): void {
    const canvas = this.stage.canvas;
    canvas.fillRect(0, HORIZON, STAGE_WIDTH, STAGE_HEIGHT, PANEL);
    for (let x = 4; x < STAGE_WIDTH; x += TREE_PITCH) {
      const height = 10 + ((x * x) % 13);
      const foot = HORIZON + 2 + (x % 7);
      const reach = 2 + (height >> 2);
      const colour = dim(HOLLY, 80 + 8 * (x % 7));
      canvas.fillTriangle(x, foot - height, x - reach, foot, x + reach, foot, colour);
    }
  }
}

/** Pixels from the middle at which the fastest star is kept. They grow as the stars close in. */
function zoomRoom(left: i64): i32 {
  return 230 - 6 * min(64 - <i32>clz(left), 30);
}

/** Pixels from the middle of the message to a star's place in it. */
function home(pixel: i32, extent: i32, zoom: i64): i32 {
  return scaled(<i64>(2 * pixel - extent + 1) * (ONE >> 1), zoom);
}

/** A distance in 256ths of a unit, in pixels. */
function scaled(distance: i64, zoom: i64): i32 {
  return <i32>((distance * zoom) >> (32 + FRACTION_BITS));
}

function starColour(star: i32, glow: i32): Colour {
  return mix(dim(mix(SNOW, accent(star), 110), 256 - (star & 3) * 30), GOLD, glow);
}

// Stars drifting together into a message. Time slows as they close in, and the view, which at
// first holds the whole sky, ends on the letters.

import { Colour, mix } from "../graphics/index";
import { List } from "../puzzle/list";
import { accent, dim, GOLD, SNOW } from "./palette";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

/** Times are counted in 256ths of a second, and the zoom in 256ths of a pixel a unit. */
const FRACTION_BITS = 8;
const ONE = 1 << FRACTION_BITS;
/** Each frame takes this share off the time left, and a little more, so that it ends. */
const EASING = 56;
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
  for (let left = min(seconds, LONGEST_RUN) * ONE; left > 0; left -= left / EASING + 1) {
    sky.draw(left, 0);
    stage.status(`${seconds - ((left + ONE - 1) >> FRACTION_BITS)} s`);
    stage.show();
  }
  stage.status(`${message} ${seconds} s`);
  for (let frame = 1; frame <= GLOW_FRAMES; frame++) {
    sky.draw(0, (frame * 256) / GLOW_FRAMES);
    stage.show();
  }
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

    const stage = this.stage;
    stage.clear();
    for (let star = 0; star < this.xs.length; star++) {
      const x = place(2 * this.xs[star] - this.width + 1, this.speedsX[star], left, zoom);
      const y = place(2 * this.ys[star] - this.height + 1, this.speedsY[star], left, zoom);
      const screenX = (STAGE_WIDTH >> 1) + x - (size >> 1);
      const screenY = STAGE_TOP + (STAGE_HEIGHT >> 1) + y - (size >> 1);
      const side = size > 3 ? size - 1 : size;
      stage.canvas.fillRect(screenX, screenY, side, side, starColour(star, glow));
    }
  }
}

/** Pixels from the middle at which the fastest star is kept. They grow as the stars close in. */
function zoomRoom(left: i64): i32 {
  return 250 - 5 * min(64 - <i32>clz(left), 32);
}

/** Pixels from the middle of the screen, for a star that ends `halves` half units from it. */
function place(halves: i32, speed: i32, left: i64, zoom: i64): i32 {
  const position = <i64>halves * (ONE >> 1) - left * speed;
  return <i32>((position * zoom) >> (32 + FRACTION_BITS));
}

function starColour(star: i32, glow: i32): Colour {
  return mix(dim(mix(SNOW, accent(star), 110), 256 - (star & 3) * 30), GOLD, glow);
}

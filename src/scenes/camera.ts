// A camera that circles the origin, looking slightly down, and puts points on the stage.

import { cosine, SINE_BITS, sine } from "./angle";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH } from "./stage";

/** The size of what it is meant to look at: from the origin to the side of a cube. */
export const WORLD = 1024;
/** Coordinates up to this size do not overflow. */
export const FARTHEST = 64 * WORLD;
export const CAMERA_DISTANCE = 3 * WORLD;

const FOCAL_LENGTH = 250;
const SHRINK_BITS = 14;
const TILT = 60;
const ZOOM_BITS = 12;
const CLOSEST = 1 << ZOOM_BITS;
const WIDEST = CLOSEST >> 4;
/** The zoom changes by up to this share of itself in a frame. */
const ZOOM_EASING = 48;
const PERCENT_IN_VIEW = 60;

@final
export class Camera {
  /** What `project` found. */
  x: i32 = 0;
  y: i32 = 0;
  depth: i32 = 0;
  private readonly tiltSine: i32 = sine(TILT);
  private readonly tiltCosine: i32 = cosine(TILT);
  private turnSine: i32 = 0;
  private turnCosine: i32 = 0;
  private zoom: i32 = CLOSEST;

  turnTo(angle: i32): void {
    this.turnSine = sine(angle);
    this.turnCosine = cosine(angle);
  }

  /** Draws back a little if too few of the points were in view, and else closes in. */
  keepInView(inView: i32, points: i32): void {
    const surplus = (100 * inView) / max(points, 1) - PERCENT_IN_VIEW;
    const change = (this.zoom * surplus) / (ZOOM_EASING * (100 - PERCENT_IN_VIEW));
    this.zoom = max(WIDEST, min(this.zoom + change, CLOSEST));
  }

  /** Whether the last point projected is on the stage. */
  get isInView(): bool {
    return <u32>this.x < <u32>STAGE_WIDTH && <u32>(this.y - STAGE_TOP) < <u32>STAGE_HEIGHT;
  }

  /** False for a point behind the camera, or too near it. */
  project(worldX: i32, worldY: i32, worldZ: i32): bool {
    const x = (worldX * this.zoom) >> ZOOM_BITS;
    const y = (worldY * this.zoom) >> ZOOM_BITS;
    const z = (worldZ * this.zoom) >> ZOOM_BITS;
    const across = (x * this.turnCosine - z * this.turnSine) >> SINE_BITS;
    const away = (x * this.turnSine + z * this.turnCosine) >> SINE_BITS;
    const up = (y * this.tiltCosine + away * this.tiltSine) >> SINE_BITS;
    this.depth = CAMERA_DISTANCE + ((away * this.tiltCosine - y * this.tiltSine) >> SINE_BITS);
    if (this.depth < WORLD >> 1) return false;
    const shrink = (FOCAL_LENGTH << SHRINK_BITS) / this.depth;
    this.x = (STAGE_WIDTH >> 1) + ((across * shrink) >> SHRINK_BITS);
    this.y = STAGE_TOP + (STAGE_HEIGHT >> 1) - 12 - ((up * shrink) >> SHRINK_BITS);
    return true;
  }
}

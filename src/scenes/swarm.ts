// Particles in perspective, seen by a camera that circles the origin. Each collision is a ring.

import { mix } from "../graphics/index";
import { List } from "../puzzle/list";
import { cosine, SINE_BITS, sine } from "./angle";
import { BERRY, dim, GOLD, ICE, PANEL, SLATE, SNOW } from "./palette";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

const FRAMES = 360;
/** Time is counted in sixteenths of a tick. */
const TIME_BITS = 4;
/** The ticks shown reach past the last collision, within these bounds. */
const SHORTEST_RUN = 24;
const LONGEST_RUN = 1000;
/** In the camera's space the floor reaches this far, as does a typical particle at the start. */
const WORLD = 1024;
const CAMERA_DISTANCE = 3 * WORLD;
const FOCAL_LENGTH = 230;
const TILT = 60;
const RING_FRAMES = 16;
const SHADES = 16;

export class SwarmScene {
  /** Position, velocity and acceleration along x, y and z: nine numbers a particle. */
  private readonly motions: List<i32> = new List<i32>();
  private readonly destroyedAt: List<i64> = new List<i64>();
  private readonly stage: Stage;
  private readonly shades: StaticArray<u32> = new StaticArray<u32>(SHADES);
  private readonly tiltSine: i32 = sine(TILT);
  private readonly tiltCosine: i32 = cosine(TILT);
  private turnSine: i32 = 0;
  private turnCosine: i32 = 0;
  /** Takes the input's units to the camera's, in 2^-24. */
  private scale: i64 = 0;
  /** What `project` found. */
  private screenX: i32 = 0;
  private screenY: i32 = 0;
  private depth: i32 = 0;

  constructor(title: string) {
    this.stage = new Stage(title);
    for (let shade = 0; shade < SHADES; shade++) {
      this.shades[shade] = shade < 6 ? mix(SNOW, ICE, shade * 42) : dim(ICE, 376 - shade * 20);
    }
  }

  /** Starts a particle. Its three axes follow. */
  addParticle(destroyedAt: i64): void {
    this.destroyedAt.push(destroyedAt);
  }

  addAxis(position: i32, velocity: i32, acceleration: i32): void {
    this.motions.push(position);
    this.motions.push(velocity);
    this.motions.push(acceleration);
  }

  play(): void {
    const count = this.destroyedAt.length;
    let lastTick: i64 = 0;
    let reach: i64 = 0;
    for (let particle = 0; particle < count; particle++) {
      const tick = this.destroyedAt[particle];
      if (tick <= LONGEST_RUN) lastTick = max(lastTick, tick);
      for (let axis = 0; axis < 3; axis++) reach += abs(this.motions[9 * particle + 3 * axis]);
    }
    this.scale = ((<i64>WORLD) << 24) / max(reach / (2 * count), 8);
    const duration = max(<i32>lastTick + (<i32>lastTick >> 3) + 2, SHORTEST_RUN) << TIME_BITS;
    for (let frame = 0; frame <= FRAMES; frame++) {
      this.turnSine = sine(frame);
      this.turnCosine = cosine(frame);
      this.drawFrame((frame * duration) / FRAMES, max((RING_FRAMES * duration) / FRAMES, 1));
      this.stage.show();
    }
  }

  private drawFrame(time: i32, ringTime: i32): void {
    const canvas = this.stage.canvas;
    this.stage.clear();
    this.drawFloor();
    let living = 0;
    for (let particle = 0; particle < this.destroyedAt.length; particle++) {
      const end = (<i32>min<i64>(this.destroyedAt[particle], 2 * LONGEST_RUN)) << TIME_BITS;
      if (time < end) living++;
      if (time >= end + ringTime || !this.projectParticle(particle, min(time, end))) continue;
      if (time >= end) {
        const age = ((time - end) * 256) / ringTime;
        const colour = dim(mix(GOLD, BERRY, age), 320 - age);
        canvas.circle(this.screenX, this.screenY, 2 + (age >> 4), colour);
        continue;
      }
      const shade = max(0, min((this.depth - 3 * (WORLD >> 1)) >> 8, SHADES - 1));
      const colour = end - time < ringTime ? GOLD : this.shades[shade];
      if (this.depth < CAMERA_DISTANCE) canvas.fillRect(this.screenX, this.screenY, 2, 2, colour);
      else canvas.pixel(this.screenX, this.screenY, colour);
    }
    this.stage.status(`tick ${time >> TIME_BITS}: ${living} left`);
  }

  private drawFloor(): void {
    for (let offset = -WORLD; offset <= WORLD; offset += WORLD >> 1) {
      const colour = abs(offset) === WORLD ? dim(SLATE, 190) : PANEL;
      this.floorLine(offset, -WORLD, offset, WORLD, colour);
      this.floorLine(-WORLD, offset, WORLD, offset, colour);
    }
  }

  private floorLine(fromX: i32, fromZ: i32, toX: i32, toZ: i32, colour: u32): void {
    this.project(fromX, -WORLD >> 1, fromZ);
    const x = this.screenX;
    const y = this.screenY;
    this.project(toX, -WORLD >> 1, toZ);
    this.stage.canvas.line(x, y, this.screenX, this.screenY, colour);
  }

  private projectParticle(particle: i32, time: i32): bool {
    const x = this.coordinate(9 * particle, time);
    const y = this.coordinate(9 * particle + 3, time);
    const z = this.coordinate(9 * particle + 6, time);
    return this.project(x, y, z);
  }

  /** In the camera's units, and clamped to well out of sight. */
  private coordinate(first: i32, time: i32): i32 {
    const triangle = (time * (time + (1 << TIME_BITS))) >> (TIME_BITS + 1);
    const travelled = <i64>this.motions[first + 1] * time + <i64>this.motions[first + 2] * triangle;
    const position = (travelled >> TIME_BITS) + this.motions[first];
    const bounded = max<i64>(-i32.MAX_VALUE, min<i64>(position, i32.MAX_VALUE));
    return <i32>max<i64>(-64 * WORLD, min<i64>((bounded * this.scale) >> 24, 64 * WORLD));
  }

  /** False for a point behind the camera, or too near it. */
  private project(x: i32, y: i32, z: i32): bool {
    const across = (x * this.turnCosine - z * this.turnSine) >> SINE_BITS;
    const away = (x * this.turnSine + z * this.turnCosine) >> SINE_BITS;
    const up = (y * this.tiltCosine + away * this.tiltSine) >> SINE_BITS;
    this.depth = CAMERA_DISTANCE + ((away * this.tiltCosine - y * this.tiltSine) >> SINE_BITS);
    if (this.depth < WORLD >> 1) return false;
    const shrink = (FOCAL_LENGTH << 14) / this.depth;
    this.screenX = (STAGE_WIDTH >> 1) + ((across * shrink) >> 14);
    this.screenY = STAGE_TOP + (STAGE_HEIGHT >> 1) - 8 - ((up * shrink) >> 14);
    return true;
  }
}

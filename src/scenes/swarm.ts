// Particles in perspective, seen by a camera that circles the origin. Each collision is a ring.

import { Colour, mix } from "../graphics/index";
import { IntSet } from "../puzzle/int-set";
import { List } from "../puzzle/list";
import { CAMERA_DISTANCE, Camera, FARTHEST, WORLD } from "./camera";
import { BERRY, dim, GOLD, ICE, PANEL, SLATE, SNOW } from "./palette";
import { Stage } from "./stage";

const FRAMES = 540;
/** Time is counted in 32nds of a tick. */
const TIME_BITS = 5;
/** Motions are kept in the camera's units, with this many bits of fraction. */
const MOTION_BITS = 12;
/** The ticks shown reach past the last collision, within these bounds. */
const SHORTEST_RUN = 24;
const LONGEST_RUN = 1000;
/** Of a larger swarm only a part is drawn, to keep up the frame rate. */
const MOST_DRAWN = 1200;
const MOST_RINGS = 24;
const RING_FRAMES = 28;
const SHADES = 16;
/** Position, velocity and acceleration along x, y and z. */
const TERMS = 9;

export class SwarmScene {
  private readonly motions: List<i32> = new List<i32>();
  /** When each particle is destroyed. */
  private readonly ends: List<i32> = new List<i32>();
  private readonly stage: Stage;
  private readonly camera: Camera = new Camera();
  private readonly shades: StaticArray<Colour> = new StaticArray<Colour>(SHADES);
  /** The rings of this frame, so that particles which collide together draw one between them. */
  private readonly rings: IntSet<i32> = new IntSet<i32>(MOST_RINGS);

  constructor(title: string) {
    this.stage = new Stage(title);
    for (let shade = 0; shade < SHADES; shade++) {
      this.shades[shade] = shade < 6 ? mix(SNOW, ICE, shade * 42) : dim(ICE, 376 - shade * 20);
    }
  }

  /** Starts a particle. Its three axes follow. */
  addParticle(destroyedAt: i64): void {
    this.ends.push(destroyedAt > LONGEST_RUN ? i32.MAX_VALUE : (<i32>destroyedAt) << TIME_BITS);
  }

  addAxis(position: i32, velocity: i32, acceleration: i32): void {
    this.motions.push(position);
    this.motions.push(velocity);
    this.motions.push(acceleration);
  }

  play(): void {
    this.scaleMotions();
    const ends = this.ends.clone();
    ends.sort();
    let doomed = 0;
    while (doomed < ends.length && ends[doomed] !== i32.MAX_VALUE) doomed++;
    const last = doomed > 0 ? ends[doomed - 1] : 0;
    const duration = max(last + (last >> 3), SHORTEST_RUN << TIME_BITS);

    let destroyed = 0;
    for (let frame = 0; frame <= FRAMES; frame++) {
      const time = (frame * duration) / FRAMES;
      while (destroyed < doomed && ends[destroyed] <= time) destroyed++;
      this.camera.turnTo((frame * 2) / 3);
      this.stage.clear();
      this.drawFloor();
      this.drawSwarm(time, (RING_FRAMES * duration) / FRAMES);
      this.stage.status(`tick ${time >> TIME_BITS}, ${ends.length - destroyed} left`);
      this.stage.show();
    }
    this.stage.hold();
  }

  /** So that a typical particle starts at about the edge of the camera's world. */
  private scaleMotions(): void {
    const motions = this.motions;
    let reach: i64 = 0;
    for (let term = 0; term < motions.length; term += 3) reach += abs(motions[term]);
    const typical = max(reach / (2 * this.ends.length), 8);
    for (let term = 0; term < motions.length; term++) {
      const scaled = (<i64>motions[term] * (WORLD << MOTION_BITS)) / typical;
      motions[term] = <i32>max<i64>(i32.MIN_VALUE, min<i64>(scaled, i32.MAX_VALUE));
    }
  }

  private drawSwarm(time: i32, ringTime: i32): void {
    const canvas = this.stage.canvas;
    const camera = this.camera;
    const every = 1 + (this.ends.length - 1) / MOST_DRAWN;
    let living = 0;
    let inView = 0;
    this.rings.clear();
    for (let particle = 0; particle < this.ends.length; particle += every) {
      const end = this.ends[particle];
      if (time < end) living++;
      if (time - end >= ringTime || !this.project(particle, min(time, end))) continue;
      if (time >= end) {
        this.drawRing(((time - end) * 256) / ringTime);
        continue;
      }
      if (!camera.isInView) continue;
      inView++;
      const shade = max(0, min((camera.depth - 3 * (WORLD >> 1)) >> 8, SHADES - 1));
      const colour = end - time < ringTime ? GOLD : this.shades[shade];
      canvas.pixel(camera.x, camera.y, colour);
      if (camera.depth >= CAMERA_DISTANCE) continue;
      canvas.pixel(camera.x + 1, camera.y, colour);
      canvas.pixel(camera.x, camera.y + 1, colour);
      canvas.pixel(camera.x + 1, camera.y + 1, colour);
    }
    camera.keepInView(inView, living);
  }

  /** `age` goes from 0 to 256. Rings less than four pixels apart count as one. */
  private drawRing(age: i32): void {
    const camera = this.camera;
    const key = (age << 20) ^ ((camera.y >> 2) << 10) ^ (camera.x >> 2);
    if (this.rings.size >= MOST_RINGS || !this.rings.add(key)) return;
    const colour = dim(mix(GOLD, BERRY, age), 300 - age);
    this.stage.canvas.circle(camera.x, camera.y, 2 + age / 10, colour);
  }

  private drawFloor(): void {
    for (let offset = -WORLD; offset <= WORLD; offset += WORLD >> 1) {
      const colour = abs(offset) === WORLD ? dim(SLATE, 190) : PANEL;
      this.floorLine(offset, -WORLD, offset, WORLD, colour);
      this.floorLine(-WORLD, offset, WORLD, offset, colour);
    }
  }

  private floorLine(fromX: i32, fromZ: i32, toX: i32, toZ: i32, colour: Colour): void {
    const camera = this.camera;
    camera.project(fromX, -WORLD >> 1, fromZ);
    const x = camera.x;
    const y = camera.y;
    camera.project(toX, -WORLD >> 1, toZ);
    this.stage.canvas.line(x, y, camera.x, camera.y, colour);
  }

  private project(particle: i32, time: i32): bool {
    const triangle = (time * (time + (1 << TIME_BITS))) >> (TIME_BITS + 1);
    const terms = this.motions.items;
    const x = coordinate(terms, TERMS * particle, time, triangle);
    const y = coordinate(terms, TERMS * particle + 3, time, triangle);
    const z = coordinate(terms, TERMS * particle + 6, time, triangle);
    return (abs(x) | abs(y) | abs(z)) < FARTHEST && this.camera.project(x, y, z);
  }
}

/** In the camera's units. What does not fit 32 bits is merely far away. */
function coordinate(terms: StaticArray<i32>, first: i32, time: i32, triangle: i32): i32 {
  const travelled = <i64>terms[first + 1] * time + <i64>terms[first + 2] * triangle;
  const position = ((travelled >> TIME_BITS) + terms[first]) >> MOTION_BITS;
  return position === <i64>(<i32>position) ? <i32>position : FARTHEST;
}

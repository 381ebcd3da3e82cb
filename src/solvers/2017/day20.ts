// Along each axis a particle's position is a quadratic in time. Far enough on, every sign has
// settled, and distances compare by acceleration, then velocity, then position.
//
// Two particles meet at a whole root of the difference of their quadratics, so no tick is ever
// guessed to be the last. Solving for every pair would be slow, though. The first ticks are
// simulated instead, with a hash of each position. That thins the swarm, and after it most pairs
// are plainly drifting apart, which leaves few to solve.

import {
  IntMap,
  isqrt,
  List,
  MinHeap,
  multiplyOverflows,
  progress,
  Scanner,
  sign,
} from "tinsel-ds/puzzle";
import { SwarmScene } from "tinsel-ds/scenes/swarm";

export const title = "Particle Swarm";

/** Any number gives the same answers. This one is about the quickest. */
const SIMULATED_TICKS = 48;
const NEVER: i64 = i64.MAX_VALUE;

// These keep discriminants within 64 bits, and velocities within 32 while they are simulated.
const POSITION_LIMIT = 1_000_000_000;
const VELOCITY_LIMIT = 100_000_000;
const ACCELERATION_LIMIT = 10_000_000;

/** Motion along one axis. */
class Motion {
  position: i32 = 0;
  velocity: i32 = 0;
  acceleration: i32 = 0;

  /** The sign that the position ends up with. */
  get heading(): i32 {
    if (this.acceleration !== 0) return sign(this.acceleration);
    return sign(this.velocity !== 0 ? this.velocity : this.position);
  }

  /** Wraps round if it is past 64 bits. */
  positionAt(tick: i64): i64 {
    const triangle = tick & 1 ? tick * ((tick + 1) >> 1) : (tick >> 1) * (tick + 1);
    return triangle * this.acceleration + tick * this.velocity + this.position;
  }

  /** The motion as it goes on from an early tick. A far position is clamped, which keeps order. */
  from(tick: i32): Motion {
    const position = <i32>max<i64>(i32.MIN_VALUE, min<i64>(this.positionAt(tick), i32.MAX_VALUE));
    const velocity = this.velocity + tick * this.acceleration;
    return { position, velocity, acceleration: this.acceleration };
  }

  /** Whether one is ahead, no slower, and gaining speed no less. */
  partsFrom(other: Motion): bool {
    if (this.position > other.position) {
      return this.velocity >= other.velocity && this.acceleration >= other.acceleration;
    }
    if (this.position === other.position) return false;
    return this.velocity <= other.velocity && this.acceleration <= other.acceleration;
  }

  meetsAt(other: Motion, tick: i64): bool {
    const a = <i64>(this.acceleration - other.acceleration);
    const slope = a * (tick + 1) + 2 * <i64>(this.velocity - other.velocity);
    const gap = 2 * <i64>(other.position - this.position);
    return !multiplyOverflows(slope, tick) && slope * tick === gap;
  }

  equals(other: Motion): bool {
    return (
      this.position === other.position &&
      this.velocity === other.velocity &&
      this.acceleration === other.acceleration
    );
  }
}

class Particle {
  destroyedAt: i64 = NEVER;
  /** A linear hash of the three axes, so that its position is a hash of the particle's. */
  readonly hash: Motion;

  constructor(
    readonly x: Motion,
    readonly y: Motion,
    readonly z: Motion,
  ) {
    this.hash = {
      position: hashOf(x.position, y.position, z.position),
      velocity: hashOf(x.velocity, y.velocity, z.velocity),
      acceleration: hashOf(x.acceleration, y.acceleration, z.acceleration),
    };
  }

  meetsAt(other: Particle, tick: i64): bool {
    return (
      this.x.meetsAt(other.x, tick) &&
      this.y.meetsAt(other.y, tick) &&
      this.z.meetsAt(other.z, tick)
    );
  }
}

export function parse(input: Uint8Array): List<Particle> {
  const scanner = new Scanner(input);
  const swarm = new List<Particle>();
  const numbers = new StaticArray<i32>(9);
  while (!scanner.atEnd) {
    readVector(scanner, "p=<", POSITION_LIMIT, numbers, 0);
    readVector(scanner, ", v=<", VELOCITY_LIMIT, numbers, 1);
    readVector(scanner, ", a=<", ACCELERATION_LIMIT, numbers, 2);
    scanner.endLine();
    swarm.push(new Particle(motionOf(numbers, 0), motionOf(numbers, 1), motionOf(numbers, 2)));
  }
  return swarm;
}

export function part1(swarm: List<Particle>): i32 {
  let nearest = 0;
  for (let index = 1; index < swarm.length; index++) {
    if (endsNearer(swarm[index], swarm[nearest])) nearest = index;
  }
  return nearest;
}

export function part2(swarm: List<Particle>): i32 {
  const living = swarm.clone();
  const table = new IntMap<u32, i32>(living.length);
  for (let tick = 0; tick <= SIMULATED_TICKS; tick++) collide(living, tick, table);

  // Each survivor waits for its first meeting with one listed after it. If that one is destroyed
  // sooner, it looks again.
  const survivors = living.clone();
  const courses = new List<Motion>(3 * survivors.length);
  for (let index = 0; index < survivors.length; index++) {
    courses.push(survivors[index].x.from(SIMULATED_TICKS));
    courses.push(survivors[index].y.from(SIMULATED_TICKS));
    courses.push(survivors[index].z.from(SIMULATED_TICKS));
  }
  const meetings = new MinHeap<i64, i32>();
  for (let index = 0; index < survivors.length; index++) {
    progress(index, survivors.length);
    meetings.push(nextMeeting(survivors, courses, index, SIMULATED_TICKS), index);
  }
  let now: i64 = SIMULATED_TICKS;
  while (!meetings.isEmpty && meetings.topKey !== NEVER) {
    if (meetings.topKey > now) {
      now = meetings.topKey;
      collide(living, now, table);
    }
    const index = meetings.pop();
    if (survivors[index].destroyedAt !== NEVER) continue;
    meetings.push(nextMeeting(survivors, courses, index, now), index);
  }
  return living.length;
}

export function render(swarm: List<Particle>): void {
  part2(swarm);
  const scene = new SwarmScene(title);
  for (let index = 0; index < swarm.length; index++) {
    const particle = swarm[index];
    scene.addParticle(particle.destroyedAt);
    scene.addAxis(particle.x.position, particle.x.velocity, particle.x.acceleration);
    scene.addAxis(particle.y.position, particle.y.velocity, particle.y.acceleration);
    scene.addAxis(particle.z.position, particle.z.velocity, particle.z.acceleration);
  }
  scene.play();
}

function endsNearer(a: Particle, b: Particle): bool {
  for (let term = 0; term < 3; term++) {
    const ofA = settledTerm(a.x, term) + settledTerm(a.y, term) + settledTerm(a.z, term);
    const ofB = settledTerm(b.x, term) + settledTerm(b.y, term) + settledTerm(b.z, term);
    if (ofA !== ofB) return ofA < ofB;
  }
  return false;
}

/** What the acceleration (0), velocity (1) or position (2) adds to the distance in the end. */
function settledTerm(motion: Motion, term: i32): i64 {
  const value = term === 0 ? motion.acceleration : term === 1 ? motion.velocity : motion.position;
  return value * motion.heading;
}

/** Removes the particles that share a position at `tick`. */
function collide(living: List<Particle>, tick: i64, table: IntMap<u32, i32>): void {
  // The table gives the last index + 1 with each hash, and `earlier` the one before that.
  const earlier = new StaticArray<i32>(living.length);
  let anyDestroyed = false;
  table.clear();
  for (let index = 0; index < living.length; index++) {
    const particle = living[index];
    const slot = table.claim(<u32>particle.hash.positionAt(tick));
    let other = table.valueAt(slot) - 1;
    earlier[index] = other;
    table.setAt(slot, index + 1);
    while (other >= 0 && !particle.meetsAt(living[other], tick)) other = earlier[other];
    if (other < 0) continue;
    particle.destroyedAt = tick;
    living[other].destroyedAt = tick;
    anyDestroyed = true;
  }
  if (!anyDestroyed) return;
  for (let index = living.length - 1; index >= 0; index--) {
    if (living[index].destroyedAt !== NEVER) living.swapRemove(index);
  }
}

/** The first tick after `now` at which a particle meets a living one that is listed after it. */
function nextMeeting(particles: List<Particle>, courses: List<Motion>, index: i32, now: i64): i64 {
  const x = courses[3 * index];
  const y = courses[3 * index + 1];
  const z = courses[3 * index + 2];
  let first = NEVER;
  for (let other = index + 1; other < particles.length; other++) {
    if (x.partsFrom(courses[3 * other])) continue;
    if (y.partsFrom(courses[3 * other + 1]) || z.partsFrom(courses[3 * other + 2])) continue;
    if (particles[other].destroyedAt !== NEVER) continue;
    first = min(first, meetingTick(particles[index], particles[other], now));
  }
  return first;
}

/** Solves `a t² + b t + c = 0` on an axis along which the two differ, and tries the roots. */
function meetingTick(p: Particle, q: Particle, now: i64): i64 {
  const axis = !p.x.equals(q.x) ? 0 : !p.y.equals(q.y) ? 1 : 2;
  const ofP = axis === 0 ? p.x : axis === 1 ? p.y : p.z;
  const ofQ = axis === 0 ? q.x : axis === 1 ? q.y : q.z;
  const a = <i64>(ofP.acceleration - ofQ.acceleration);
  const b = 2 * <i64>(ofP.velocity - ofQ.velocity) + a;
  const c = 2 * <i64>(ofP.position - ofQ.position);
  if (a === 0) return b === 0 ? NEVER : ifMeeting(p, q, -c / b, now);

  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return NEVER;
  const root = isqrt(discriminant);
  if (root * root !== discriminant) return NEVER;
  return min(
    ifMeeting(p, q, (root - b) / (2 * a), now),
    ifMeeting(p, q, (-root - b) / (2 * a), now),
  );
}

function ifMeeting(p: Particle, q: Particle, tick: i64, now: i64): i64 {
  return tick > now && p.meetsAt(q, tick) ? tick : NEVER;
}

function hashOf(x: i32, y: i32, z: i32): i32 {
  return x + y * 0x2c1b3c6d + z * 0x297a2d39;
}

/** Stores a vector's x, y and z three apart, so that each axis ends up in one piece. */
function readVector(
  scanner: Scanner,
  opening: string,
  limit: i32,
  numbers: StaticArray<i32>,
  first: i32,
): void {
  for (let axis = 0; axis < 3; axis++) {
    scanner.expectText(axis === 0 ? opening : ",");
    scanner.skipSpaces();
    numbers[first + 3 * axis] = scanner.signed(-limit, limit);
  }
  scanner.expectText(">");
}

function motionOf(numbers: StaticArray<i32>, axis: i32): Motion {
  const first = 3 * axis;
  return {
    position: numbers[first],
    velocity: numbers[first + 1],
    acceleration: numbers[first + 2],
  };
}

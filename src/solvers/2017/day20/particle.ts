// A particle's motion, and the tick at which two particles meet.

import { isqrt, multiplyOverflows, sign } from "tinsel-ds/puzzle";

export const NEVER: i64 = i64.MAX_VALUE;

/** Motion along one axis. */
export class Motion {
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

export class Particle {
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

/** Solves `a t² + b t + c = 0` on an axis along which the two differ, and tries the roots. */
export function meetingTick(p: Particle, q: Particle, now: i64): i64 {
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

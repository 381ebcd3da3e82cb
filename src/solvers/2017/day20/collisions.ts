// Plays out every collision: the first ticks one by one, and then from meeting to meeting.

import { IntMap, List, MinHeap, progress } from "tinsel-ds/puzzle";
import { Motion, meetingTick, NEVER, Particle } from "./particle";

/** Any number gives the same answers. It trades ticks simulated against pairs solved. */
const SIMULATED_TICKS = 48;

/** The particles that are never destroyed. Each of the others gets its `destroyedAt`. */
export function survivorsOf(swarm: List<Particle>): List<Particle> {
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
  return living;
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

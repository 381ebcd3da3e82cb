// Along each axis a particle's position is a quadratic in time. Far enough on, every sign has
// settled, and distances compare by acceleration, then velocity, then position.
//
// Two particles meet at a whole root of the difference of their quadratics, so no tick is ever
// guessed to be the last. Solving for every pair would be slow, though. The first ticks are
// simulated instead, with a hash of each position. That thins the swarm, and after it most pairs
// are plainly drifting apart, which leaves few to solve.

import { List, Scanner } from "tinsel-ds/puzzle";
import { SwarmScene } from "tinsel-ds/scenes/swarm";
import { survivorsOf } from "./day20/collisions";
import { Motion, Particle } from "./day20/particle";

export const title = "Particle Swarm";

// These keep discriminants within 64 bits, and velocities within 32 while they are simulated.
const POSITION_LIMIT = 1_000_000_000;
const VELOCITY_LIMIT = 100_000_000;
const ACCELERATION_LIMIT = 10_000_000;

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
  return survivorsOf(swarm).length;
}

export function render(swarm: List<Particle>): void {
  survivorsOf(swarm);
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

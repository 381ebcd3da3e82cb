// Robots that gather what more robots are built from. The search chooses only which robot comes
// next, and waits until it can be paid for. It builds none whose yield could not be spent, and drops
// a branch that cannot beat the best even under kinder rules (see `ceiling` in day19/state.ts).
// A quick search of the greedy plans goes first, so that the full one has a high mark to beat.

import { List, progress, Scanner } from "tinsel-ds/puzzle";
import { Blueprint } from "./day19/blueprint";
import { State } from "./day19/state";

export const title = "Not Enough Minerals";

export function parse(input: Uint8Array): List<Blueprint> {
  const scanner = new Scanner(input);
  const blueprints = new List<Blueprint>();
  while (!scanner.atEnd) blueprints.push(new Blueprint(scanner));
  return blueprints;
}

export function part1(blueprints: List<Blueprint>): i64 {
  let quality: i64 = 0;
  for (let index = 0; index < blueprints.length; index++) {
    progress(index, blueprints.length);
    quality += <i64>blueprints[index].id * mostGeodes(blueprints[index], 24);
  }
  return quality;
}

export function part2(blueprints: List<Blueprint>): i32 {
  let product = 1;
  for (let index = 0; index < min(blueprints.length, 3); index++) {
    product *= mostGeodes(blueprints[index], 32);
  }
  return product;
}

export function mostGeodes(blueprint: Blueprint, minutes: i32): i32 {
  const search = new Search(blueprint, minutes);
  search.explore(0, true);
  search.explore(0, false);
  return search.best;
}

@final
class Search {
  best: i32 = 0;
  /** The state after each robot of the current branch. */
  private readonly states: List<State> = new List<State>();

  constructor(
    private readonly blueprint: Blueprint,
    minutes: i32,
  ) {
    while (this.states.length <= minutes) this.states.push(new State());
    this.states[0].minutes = minutes;
  }

  /** A `greedy` plan never passes over a geode or an obsidian robot whose material is in stock. */
  explore(depth: i32, greedy: bool): void {
    const costs = this.blueprint;
    const state = this.states[depth];
    const next = this.states[depth + 1];
    this.best = max(this.best, state.geodes);
    if (state.ceiling(costs) <= this.best) return;

    const minutes = state.minutes;
    const geodeIsDue = greedy && state.obsidian >= costs.obsidianForGeode;
    const triesObsidian =
      !geodeIsDue &&
      mayRunShort(state.obsidian, state.obsidianRobots, costs.obsidianForGeode, minutes);
    const obsidianIsDue = greedy && triesObsidian && state.clay >= costs.clayForObsidian;
    const triesAll = !geodeIsDue && !obsidianIsDue;

    if (
      triesAll &&
      mayRunShort(state.ore, state.oreRobots, costs.mostOre, minutes) &&
      next.build(state, costs.oreForOre, 0, 0)
    ) {
      next.oreRobots++;
      this.explore(depth + 1, greedy);
    }
    if (
      state.obsidianRobots > 0 &&
      next.build(state, costs.oreForGeode, 0, costs.obsidianForGeode)
    ) {
      next.geodes += next.minutes;
      this.explore(depth + 1, greedy);
    }
    if (
      triesAll &&
      mayRunShort(state.clay, state.clayRobots, costs.clayForObsidian, minutes) &&
      next.build(state, costs.oreForClay, 0, 0)
    ) {
      next.clayRobots++;
      this.explore(depth + 1, greedy);
    }
    if (
      triesObsidian &&
      state.clayRobots > 0 &&
      next.build(state, costs.oreForObsidian, costs.clayForObsidian, 0)
    ) {
      next.obsidianRobots++;
      this.explore(depth + 1, greedy);
    }
  }
}

/** Whether another robot could help to spend `price` in every minute but the last. */
function mayRunShort(stock: i32, robots: i32, price: i32, minutes: i32): bool {
  return robots < price && stock + robots * (minutes - 2) < price * (minutes - 1);
}

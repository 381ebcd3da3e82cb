// Robots that gather what more robots are built from. The search chooses only which robot comes
// next, and waits until it can be paid for. It builds no more of a kind than can be spent in a
// minute, and drops a branch that cannot beat the best even under kinder rules (see `ceiling`).

import { List, progress, Scanner } from "tinsel-ds/puzzle";

export const title = "Not Enough Minerals";

const MAX_COST = 1_000_000;
const MAX_ID = 1_000_000;

@final
export class Blueprint {
  readonly id: i32;
  readonly oreForOre: i32;
  readonly oreForClay: i32;
  readonly oreForObsidian: i32;
  readonly clayForObsidian: i32;
  readonly oreForGeode: i32;
  readonly obsidianForGeode: i32;

  constructor(scanner: Scanner) {
    scanner.expectText("Blueprint ");
    this.id = scanner.unsigned(0, MAX_ID);
    this.oreForOre = readCost(scanner, ": Each ore robot costs ");
    this.oreForClay = readCost(scanner, " ore. Each clay robot costs ");
    this.oreForObsidian = readCost(scanner, " ore. Each obsidian robot costs ");
    this.clayForObsidian = readCost(scanner, " ore and ");
    this.oreForGeode = readCost(scanner, " clay. Each geode robot costs ");
    this.obsidianForGeode = readCost(scanner, " ore and ");
    scanner.expectText(" obsidian.");
    scanner.endLine();
  }
}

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
  search.explore(0);
  return search.best;
}

@final
class State {
  minutes: i32 = 0;
  ore: i32 = 0;
  clay: i32 = 0;
  obsidian: i32 = 0;
  /** A geode robot's whole yield is counted as soon as it is built. */
  geodes: i32 = 0;
  oreRobots: i32 = 1;
  clayRobots: i32 = 0;
  obsidianRobots: i32 = 0;

  /**
   * Becomes `from` after saving up for a robot and building it, the new robot aside. False if that
   * leaves the robot no time to work.
   */
  build(from: State, oreCost: i32, clayCost: i32, obsidianCost: i32): bool {
    let minutes = from.minutes - 1;
    let ore = from.ore - oreCost;
    let clay = from.clay - clayCost;
    let obsidian = from.obsidian - obsidianCost;
    for (; (ore | clay | obsidian) < 0 && minutes > 0; minutes--) {
      ore += from.oreRobots;
      clay += from.clayRobots;
      obsidian += from.obsidianRobots;
    }
    if (minutes <= 0) return false;
    this.minutes = minutes;
    this.ore = ore + from.oreRobots;
    this.clay = clay + from.clayRobots;
    this.obsidian = obsidian + from.obsidianRobots;
    this.geodes = from.geodes;
    this.oreRobots = from.oreRobots;
    this.clayRobots = from.clayRobots;
    this.obsidianRobots = from.obsidianRobots;
    return true;
  }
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

  explore(depth: i32): void {
    const costs = this.blueprint;
    const state = this.states[depth];
    const next = this.states[depth + 1];
    this.best = max(this.best, state.geodes);
    if (ceiling(costs, state) <= this.best) return;

    if (
      state.obsidianRobots > 0 &&
      next.build(state, costs.oreForGeode, 0, costs.obsidianForGeode)
    ) {
      next.geodes += next.minutes;
      this.explore(depth + 1);
    }
    if (
      state.clayRobots > 0 &&
      state.obsidianRobots < costs.obsidianForGeode &&
      next.build(state, costs.oreForObsidian, costs.clayForObsidian, 0)
    ) {
      next.obsidianRobots++;
      this.explore(depth + 1);
    }
    if (
      state.oreRobots < max(costs.oreForClay, max(costs.oreForObsidian, costs.oreForGeode)) &&
      next.build(state, costs.oreForOre, 0, 0)
    ) {
      next.oreRobots++;
      this.explore(depth + 1);
    }
    if (state.clayRobots < costs.clayForObsidian && next.build(state, costs.oreForClay, 0, 0)) {
      next.clayRobots++;
      this.explore(depth + 1);
    }
  }
}

/**
 * The geodes to be had if every kind of robot had a factory of its own, ore and clay robots each
 * drew on their own copy of the ore, and the others needed none. Then nothing competes, and
 * building each robot as soon as possible is best.
 */
function ceiling(costs: Blueprint, state: State): i32 {
  let oreForOre = state.ore;
  let oreForClay = state.ore;
  let clay = state.clay;
  let obsidian = state.obsidian;
  let geodes = state.geodes;
  let oreRobots = state.oreRobots;
  let clayRobots = state.clayRobots;
  let obsidianRobots = state.obsidianRobots;
  for (let minutes = state.minutes - 1; minutes > 0; minutes--) {
    if (obsidian >= costs.obsidianForGeode) {
      obsidian -= costs.obsidianForGeode;
      geodes += minutes;
    }
    obsidian += obsidianRobots;
    if (clay >= costs.clayForObsidian) {
      clay -= costs.clayForObsidian;
      obsidianRobots++;
    }
    clay += clayRobots;
    if (oreForClay >= costs.oreForClay) {
      oreForClay -= costs.oreForClay;
      clayRobots++;
    }
    oreForClay += oreRobots;
    const builds = oreForOre >= costs.oreForOre;
    oreForOre += oreRobots;
    if (builds) {
      oreForOre -= costs.oreForOre;
      oreRobots++;
    }
  }
  return geodes;
}

function readCost(scanner: Scanner, label: string): i32 {
  scanner.expectText(label);
  return scanner.unsigned(1, MAX_COST);
}

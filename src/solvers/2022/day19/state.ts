import { Blueprint } from "./blueprint";

@final
export class State {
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

  /**
   * The geodes to be had if every kind of robot had a factory and a copy of the ore to itself. Then
   * nothing competes, and building each robot as soon as possible is best.
   */
  ceiling(costs: Blueprint): i32 {
    // The next robot of a kind is paid for once `mined` reaches that kind's running bill.
    let mined = this.ore;
    let nextOreRobot = costs.oreForOre;
    let nextClayRobot = costs.oreForClay;
    let nextObsidianRobot = costs.oreForObsidian;
    let nextGeodeRobot = costs.oreForGeode;
    let clay = this.clay;
    let obsidian = this.obsidian;
    let geodes = this.geodes;
    let oreRobots = this.oreRobots;
    let clayRobots = this.clayRobots;
    let obsidianRobots = this.obsidianRobots;
    for (let minutes = this.minutes - 1; minutes > 0; minutes--) {
      if (obsidian >= costs.obsidianForGeode && mined >= nextGeodeRobot) {
        obsidian -= costs.obsidianForGeode;
        nextGeodeRobot += costs.oreForGeode;
        geodes += minutes;
      }
      obsidian += obsidianRobots;
      if (clay >= costs.clayForObsidian && mined >= nextObsidianRobot) {
        clay -= costs.clayForObsidian;
        nextObsidianRobot += costs.oreForObsidian;
        obsidianRobots++;
      }
      clay += clayRobots;
      if (mined >= nextClayRobot) {
        nextClayRobot += costs.oreForClay;
        clayRobots++;
      }
      const buildsOreRobot = mined >= nextOreRobot;
      mined += oreRobots;
      if (buildsOreRobot) {
        nextOreRobot += costs.oreForOre;
        oreRobots++;
      }
    }
    return geodes;
  }
}

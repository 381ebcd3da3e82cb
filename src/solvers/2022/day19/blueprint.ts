import { Scanner } from "tinsel-ds/puzzle";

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
  /** The most ore that a minute can spend on anything but more ore. */
  readonly mostOre: i32;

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
    this.mostOre = max(this.oreForClay, max(this.oreForObsidian, this.oreForGeode));
  }
}

function readCost(scanner: Scanner, label: string): i32 {
  scanner.expectText(label);
  return scanner.unsigned(1, MAX_COST);
}

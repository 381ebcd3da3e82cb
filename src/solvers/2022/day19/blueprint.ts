import { Char, Scanner } from "tinsel-ds/puzzle";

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
    expectWords(scanner, "Blueprint ");
    this.id = scanner.unsigned(0, MAX_ID);
    this.oreForOre = readCost(scanner, ": Each ore robot costs ");
    this.oreForClay = readCost(scanner, " ore. Each clay robot costs ");
    this.oreForObsidian = readCost(scanner, " ore. Each obsidian robot costs ");
    this.clayForObsidian = readCost(scanner, " ore and ");
    this.oreForGeode = readCost(scanner, " clay. Each geode robot costs ");
    this.obsidianForGeode = readCost(scanner, " ore and ");
    expectWords(scanner, " obsidian.");
    scanner.endLine();
    while (scanner.acceptBlankLine()) scanner.skipSpaces();
    this.mostOre = max(this.oreForClay, max(this.oreForObsidian, this.oreForGeode));
  }
}

function readCost(scanner: Scanner, label: string): i32 {
  expectWords(scanner, label);
  return scanner.unsigned(1, MAX_COST);
}

/** The puzzle's page wraps a blueprint over several lines, so any white space stands for a space. */
function expectWords(scanner: Scanner, text: string): void {
  if (scanner.acceptText(text)) return;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const matches = code === Char.Space ? acceptGap(scanner) : scanner.accept(code);
    if (!matches) scanner.expected(`"${text}"`);
  }
}

function acceptGap(scanner: Scanner): bool {
  const start = scanner.position;
  do scanner.skipSpaces();
  while (scanner.accept(Char.Newline));
  return scanner.position > start;
}

// The rules.

export const MAX_MISSES = 6;

const WORDS = `
  GARLAND REINDEER CHIMNEY SNOWFLAKE MISTLETOE SLEIGH ICICLE LANTERN BLIZZARD NUTMEG
  WREATH CANDLE PUDDING MITTENS TOBOGGAN CHESTNUT STOCKING PENGUIN CINNAMON SOLSTICE
  FIREPLACE MARZIPAN RIBBON WORKSHOP AVALANCHE GLACIER CRACKER EVERGREEN PUZZLE CALENDAR`
  .trim()
  .split(/\s+/);

export class Game {
  readonly word: string[];
  readonly guessed = new Set<string>();

  constructor(seed: number) {
    this.word = [...WORDS[seed % WORDS.length]];
  }

  get misses(): number {
    return [...this.guessed].filter((letter) => !this.word.includes(letter)).length;
  }

  get isWon(): boolean {
    return this.word.every((letter) => this.guessed.has(letter));
  }

  get isOver(): boolean {
    return this.isWon || this.misses === MAX_MISSES;
  }
}

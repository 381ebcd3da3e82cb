// The rules. Letters are numbered from 0 for A.

export const MAX_MISSES = 6;
export const LETTER_A = 65;

const WORDS = (
  "GARLAND REINDEER CHIMNEY SNOWFLAKE MISTLETOE SLEIGH ICICLE LANTERN BLIZZARD NUTMEG " +
  "WREATH CANDLE PUDDING MITTENS TOBOGGAN CHESTNUT STOCKING PENGUIN CINNAMON SOLSTICE " +
  "FIREPLACE MARZIPAN RIBBON WORKSHOP AVALANCHE GLACIER CRACKER EVERGREEN PUZZLE CALENDAR"
).split(" ");

export class Game {
  readonly word: string;
  misses: i32 = 0;
  /** One bit a letter. */
  private wanted: i32 = 0;
  private guessed: i32 = 0;

  constructor(seed: u32) {
    this.word = WORDS[seed % WORDS.length];
    for (let index = 0; index < this.word.length; index++) this.wanted |= 1 << this.letterAt(index);
  }

  get isWon(): bool {
    return (this.wanted & ~this.guessed) === 0;
  }

  get isOver(): bool {
    return this.isWon || this.misses === MAX_MISSES;
  }

  letterAt(index: i32): i32 {
    return this.word.charCodeAt(index) - LETTER_A;
  }

  isGuessed(letter: i32): bool {
    return (this.guessed & (1 << letter)) !== 0;
  }

  isInWord(letter: i32): bool {
    return (this.wanted & (1 << letter)) !== 0;
  }

  guess(letter: i32): void {
    if (this.isGuessed(letter)) return;
    this.guessed |= 1 << letter;
    if (!this.isInWord(letter)) this.misses++;
  }
}

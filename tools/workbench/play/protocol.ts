// What the server and the page say to each other.

export interface PuzzleChoice {
  id: string;
  title: string;
}

/** Sent on /events when the page connects, and after each change. */
export interface PlayState {
  /** What is being played. */
  name: string;
  /** The name under which its ROM is downloaded. */
  fileName: string;
  /** A hash of the ROM that /rom offers. There is none before the first build. */
  version?: string;
  /** Whether /sd offers an SD card. */
  hasCard: boolean;
  building: boolean;
  /** Why the last build failed. The ROM before it stays on offer. */
  error?: string;
  /** The puzzles for which /input takes an input. */
  puzzles: PuzzleChoice[];
  report: ReportAddresses;
}

/** Where the DS keeps these words of the result channel. */
export type ReportAddresses = Record<"sequence" | "outcome" | "part1" | "part2", number>;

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
  /** Goes up with each ROM that /rom offers, and is 0 before the first. */
  version: number;
  building: boolean;
  /** Why the last build failed. The ROM before it stays on offer. */
  error?: string;
  /** The puzzles for which /input takes an input. */
  puzzles: PuzzleChoice[];
}

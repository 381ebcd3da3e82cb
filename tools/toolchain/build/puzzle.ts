/** A solver, as a cartridge lists it. */
export interface Puzzle {
  id: string;
  title: string;
  /** The solver's absolute path. */
  file: string;
  /** The sample input beside it, if there is one. */
  sample?: string;
}

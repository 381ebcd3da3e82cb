import { Value } from "../layout/types";

/** An iteration in progress, which makes no result objects. */
export abstract class Cursor {
  /** The next item, or `doneMark()`. */
  abstract step(): Value;

  /** Called if the iteration is left before its end. */
  close(): void {}
}

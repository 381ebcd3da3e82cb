// A loop needs no `try` to close its cursor. It puts the cursor on a list, and whatever catches an
// exception closes those that were opened since its `try` began.

import { Root, root, setRoot } from "../layout/roots";
import { Value } from "../layout/types";
import { Cursor } from "./cursor";
import { openQuotedCursor } from "./iteration";

export interface OpenLoop {
  readonly cursor: Cursor;
  readonly outer: OpenLoop | undefined;
}

/** Has the cursor closed if an exception passes before `finishLoop` or `leaveLoop`. */
export function enterLoop(cursor: Cursor): Cursor {
  if (cursor.close !== Cursor.prototype.close) {
    setRoot(Root.OpenCursors, { cursor, outer: openLoops() });
  }
  return cursor;
}

export function openLoop(iterable: Value): Cursor {
  return enterLoop(openQuotedCursor(iterable));
}

/** The loop ran to its end. */
export function finishLoop(cursor: Cursor): void {
  const innermost = openLoops();
  if (innermost?.cursor === cursor) setRoot(Root.OpenCursors, innermost.outer);
}

/** The loop was left early. */
export function leaveLoop(cursor: Cursor): void {
  finishLoop(cursor);
  cursor.close();
}

/** A mark for `abandonLoops`. */
export function openLoops(): OpenLoop | undefined {
  return root(Root.OpenCursors);
}

export function abandonLoops(mark: OpenLoop | undefined): void {
  for (let loop = openLoops(); loop !== mark && loop !== undefined; loop = loop.outer) {
    setRoot(Root.OpenCursors, loop.outer);
    try {
      loop.cursor.close();
    } catch {
      // The exception that is passing wins.
    }
  }
  setRoot(Root.OpenCursors, mark);
}

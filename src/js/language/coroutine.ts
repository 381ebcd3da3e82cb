import { Resumption } from "../layout/coroutine";
import { Root, setRoot } from "../layout/roots";
import { Value } from "../layout/types";
import { OpenLoop, openLoops } from "./loops";

export type Resume = (how: Resumption, value: Value) => Value;

/** The body of a generator or an async function, and the loops that it has open while it waits. */
export class Coroutine {
  readonly resumeBody: Resume;
  loops: OpenLoop | undefined = undefined;

  constructor(resume: Resume) {
    this.resumeBody = resume;
  }
}

/** Runs the body to its next pause. The caller is in a `try`, whose `catch` closes its loops. */
export function runBody(coroutine: Coroutine, how: Resumption, value: Value): Value {
  const outer = openLoops();
  setRoot(Root.OpenCursors, coroutine.loops);
  const result = coroutine.resumeBody(how, value);
  coroutine.loops = openLoops();
  setRoot(Root.OpenCursors, outer);
  return result;
}

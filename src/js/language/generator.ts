// Generators. Slot 0 of one is its cursor, so that loops and spread make no result objects.

import { call1, prototypeFor } from "../kernel/functions";
import { changePrototype, newExotic } from "../kernel/objects";
import { lastPause, Pause, Resumption } from "../layout/coroutine";
import { setSlot, slot } from "../layout/object";
import { Thing, Value } from "../layout/types";
import { doneMark, hasKind, isDone, Kind } from "../layout/value";
import { getMethod, requireCallable } from "./checks";
import { Resume } from "./coroutine";
import { Cursor } from "./cursor";
import { describe } from "./describe";
import { cursorOfIterator, getIterator, requireResult } from "./iteration";
import { iteratorPrototype, setTag } from "./iterator";

enum State {
  Fresh = 0,
  Suspended = 1,
  Running = 2,
  Done = 3,
}

class GeneratorCursor extends Cursor {
  readonly resumeBody: Resume;
  progress = State.Fresh;
  /** The iterator of the `yield*` that the body waits for, and its cursor. */
  inner: Value = undefined;
  innerCursor: Value = undefined;

  constructor(resume: Resume) {
    super();
    this.resumeBody = resume;
  }

  step(): Value {
    const item = advance(this, Resumption.Next, undefined);
    return this.progress === State.Done ? doneMark() : item;
  }

  override close(): void {
    advance(this, Resumption.Return, undefined);
  }
}

/** Gives what the generator yields or, if it is then done, what it returns. */
function advance(generator: GeneratorCursor, how: Resumption, value: Value): Value {
  const state = generator.progress;
  if (state === State.Running) throw new TypeError("Generator is already running");
  if (state === State.Done || (state === State.Fresh && how !== Resumption.Next)) {
    generator.progress = State.Done;
    if (how === Resumption.Throw) throw value;
    return how === Resumption.Return ? value : undefined;
  }
  generator.progress = State.Running;
  try {
    return runToYield(generator, how, value);
  } catch (error) {
    generator.progress = State.Done;
    throw error;
  }
}

function runToYield(generator: GeneratorCursor, how: Resumption, value: Value): Value {
  for (;;) {
    if (generator.inner !== undefined) {
      try {
        value = forward(generator, how, value);
        if (generator.inner !== undefined) break;
        if (how === Resumption.Throw) how = Resumption.Next;
      } catch (error) {
        generator.inner = undefined;
        how = Resumption.Throw;
        value = error;
      }
    }
    value = generator.resumeBody(how, value);
    if (lastPause() === Pause.Yield) break;
    if (lastPause() === Pause.Done) {
      generator.progress = State.Done;
      return value;
    }
    try {
      const inner = getIterator(value, true);
      generator.innerCursor = cursorOfIterator(inner);
      generator.inner = inner;
      how = Resumption.Next;
      value = undefined;
    } catch (error) {
      how = Resumption.Throw;
      value = error;
    }
  }
  generator.progress = State.Suspended;
  return value;
}

/** Passes a resumption on to the iterator of a `yield*`, and clears `inner` if that ends. */
function forward(generator: GeneratorCursor, how: Resumption, value: Value): Value {
  const { inner, innerCursor } = generator;
  if (innerCursor.resumeBody !== undefined) {
    const item = advance(innerCursor, how, value);
    if (innerCursor.progress === State.Done) generator.inner = undefined;
    return item;
  }
  if (how === Resumption.Next && innerCursor.source !== inner) {
    const item = innerCursor.step();
    if (!isDone(item)) return item;
    generator.inner = undefined;
    return undefined;
  }
  let method = innerCursor.nextMethod;
  if (how === Resumption.Next) requireCallable(method);
  else method = getMethod(inner, how === Resumption.Throw ? "throw" : "return");
  if (method === undefined) {
    generator.inner = undefined;
    if (how === Resumption.Return) return value;
    innerCursor.close();
    throw new TypeError("The iterator does not provide a 'throw' method");
  }
  const result = requireResult(call1(method, inner, value));
  if (result.done) generator.inner = undefined;
  return result.value;
}

function resumeGenerator(object: Value, method: string, how: Resumption, value: Value): Thing {
  if (!hasKind(object, Kind.Generator)) {
    throw new TypeError(`${method} method called on incompatible receiver ${describe(object)}`);
  }
  const generator: GeneratorCursor = slot(object, 0);
  const item = advance(generator, how, value);
  return { value: item, done: generator.progress === State.Done };
}

/** @intrinsic Generator */
export class GeneratorBuiltin {
  static {
    changePrototype(GeneratorBuiltin.prototype, iteratorPrototype);
    setTag(GeneratorBuiltin.prototype, "Generator");
  }

  next(value: Value): Thing {
    return resumeGenerator(this, "next", Resumption.Next, value);
  }

  return(value: Value): Thing {
    return resumeGenerator(this, "return", Resumption.Return, value);
  }

  throw(error: Value): Thing {
    return resumeGenerator(this, "throw", Resumption.Throw, error);
  }
}

export function makeGenerator(callee: Thing, resume: Resume): Thing {
  const generator = newExotic(prototypeFor(callee, GeneratorBuiltin.prototype), Kind.Generator, 1);
  setSlot(generator, 0, new GeneratorCursor(resume));
  return generator;
}

// The members of Promise that wait for several.

import { push } from "../../kernel/arrays";
import { call1 } from "../../kernel/functions";
import { openCursor } from "../../language/iteration";
import { enterLoop, finishLoop } from "../../language/loops";
import { Thing, Value } from "../../layout/types";
import { isDone, isFunction } from "../../layout/value";
import { Capability, newCapability } from "./capability";

/** Keeps one item's result, in the item's place. Only its first call counts. */
type Recorder = (result: Value) => void;

/** `watch` subscribes to each item, and `finish` runs once every one has recorded a result. */
function combine(
  maker: Value,
  items: Value,
  watch: (item: Thing, record: Recorder, outcome: Capability) => void,
  finish: (results: Value[], outcome: Capability) => void,
): Thing {
  const outcome = newCapability(maker);
  const results: Value[] = [];
  let waiting = 1;
  const recorder = (index: number): Recorder => {
    let isRecorded = false;
    return (result) => {
      if (isRecorded) return;
      isRecorded = true;
      results[index] = result;
      if (--waiting === 0) finish(results, outcome);
    };
  };
  try {
    const resolve = maker.resolve;
    if (!isFunction(resolve)) throw new TypeError("resolve is not a function");
    const cursor = enterLoop(openCursor(items));
    for (let item = cursor.step(); !isDone(item); item = cursor.step()) {
      const record = recorder(push(results, undefined) - 1);
      waiting++;
      watch(call1(resolve, maker, item), record, outcome);
    }
    finishLoop(cursor);
    if (--waiting === 0) finish(results, outcome);
  } catch (error) {
    call1(outcome.reject, undefined, error);
  }
  return outcome.promise;
}

function resolveWithAll(results: Value[], { resolve }: Capability): void {
  resolve(results);
}

export class PromiseCombinators {
  static all(this: Value, items: Value): Thing {
    const watch = (item: Thing, record: Recorder, { reject }: Capability) =>
      item.then(record, reject);
    return combine(this, items, watch, resolveWithAll);
  }

  static allSettled(this: Value, items: Value): Thing {
    const watch = (item: Thing, record: Recorder) =>
      item.then(
        (value: Value) => record({ status: "fulfilled", value }),
        (reason: Value) => record({ status: "rejected", reason }),
      );
    return combine(this, items, watch, resolveWithAll);
  }

  static any(this: Value, items: Value): Thing {
    return combine(
      this,
      items,
      (item, record, { resolve }) => item.then(resolve, record),
      (errors, { reject }) => reject(new AggregateError(errors, "All promises were rejected")),
    );
  }

  static race(this: Value, items: Value): Thing {
    return combine(
      this,
      items,
      (item, _record, { resolve, reject }) => item.then(resolve, reject),
      () => undefined,
    );
  }
}

import { lastPause, Pause, Resumption } from "../layout/coroutine";
import { Thing, Value } from "../layout/types";
import { Resume } from "./coroutine";
import { awaitValue, newPromise, rejectPromise, resolvePromise } from "./promise";

/** Starts the body of an async function, and gives its promise. */
export function runAsync(resume: Resume): Thing {
  const promise = newPromise();
  const proceed = (isRejected: boolean, sent: Value): void => {
    let result: Value;
    try {
      result = resume(isRejected ? Resumption.Throw : Resumption.Next, sent);
    } catch (error) {
      rejectPromise(promise, error);
      return;
    }
    if (lastPause() === Pause.Done) resolvePromise(promise, result);
    else awaitValue(result, proceed);
  };
  proceed(false, undefined);
  return promise;
}

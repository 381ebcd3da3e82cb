import { Resumption } from "../layout/coroutine";
import { Value } from "../layout/types";

/** The body of a generator or an async function: see layout/coroutine.ts. */
export type Resume = (how: Resumption, value: Value) => Value;

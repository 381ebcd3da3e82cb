// Node's `EventEmitter`.

import { push } from "../kernel/arrays";
import { callWithList } from "../kernel/functions";
import { newObject } from "../kernel/objects";
import { Value } from "../layout/types";

type Listener = (...values: Value[]) => void;
type Event = string | symbol;

interface Subscription {
  listener: Listener;
  isOnce: boolean;
}

export function once(emitter: EventEmitter, event: Event): Promise<Value[]> {
  return new Promise((resolve, reject) => {
    emitter.once(event, (...values) => {
      emitter.off("error", reject);
      resolve(values);
    });
    if (event !== "error") emitter.once("error", reject);
  });
}

export class EventEmitter {
  static readonly once = once;

  static get EventEmitter(): typeof EventEmitter {
    return EventEmitter;
  }

  /** A list is replaced and never shortened, so that `emit` can go on through the old one. */
  readonly #subscriptions: Record<Event, Subscription[] | undefined> = newObject(null);

  on(event: Event, listener: Listener, isOnce = false): this {
    this.#subscriptions[event] ??= [];
    push(this.#subscriptions[event], { listener, isOnce });
    return this;
  }

  addListener(event: Event, listener: Listener): this {
    return this.on(event, listener);
  }

  once(event: Event, listener: Listener): this {
    return this.on(event, listener, true);
  }

  off(event: Event, listener: Listener): this {
    const old = this.#subscriptions[event] ?? [];
    let last = old.length - 1;
    while (last >= 0 && old[last].listener !== listener) last--;
    const kept: Subscription[] = [];
    for (let i = 0; i < old.length; i++) if (i !== last) push(kept, old[i]);
    this.#subscriptions[event] = kept;
    return this;
  }

  removeListener(event: Event, listener: Listener): this {
    return this.off(event, listener);
  }

  removeAllListeners(event?: Event): this {
    for (const name of event === undefined ? Reflect.ownKeys(this.#subscriptions) : [event]) {
      this.#subscriptions[name] = undefined;
    }
    return this;
  }

  listenerCount(event: Event): number {
    return this.#subscriptions[event]?.length ?? 0;
  }

  setMaxListeners(): this {
    return this;
  }

  emit(event: Event, ...values: Value[]): boolean {
    const subscriptions = this.#subscriptions[event] ?? [];
    const count = subscriptions.length;
    if (count === 0 && event === "error") throw values[0];
    for (let i = 0; i < count; i++) {
      const { listener, isOnce } = subscriptions[i];
      if (isOnce) this.off(event, listener);
      callWithList(listener, this, values);
    }
    return count > 0;
  }
}

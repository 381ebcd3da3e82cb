// The streams that scripts use: a file or standard input to read, and the two outputs.

import { push, shift } from "../kernel/arrays";
import { sliceText } from "../kernel/text";
import { enqueueTick } from "../language/jobs";
import { Value } from "../layout/types";
import { contentsAs, textOfData } from "./contents";
import { readText } from "./disk";
import { EventEmitter } from "./emitter";
import { print, type Stream } from "./run";
import { afterReading } from "./tasks";

const CHUNK_CHARACTERS = 65536;

export class ReadStream extends EventEmitter {
  readonly #path: string;
  #options: Value;
  #isStarted = false;
  /** What `read` has still to give. */
  #unread = "";
  /** For `readline`, which takes the whole text at once. */
  takeText: ((text: string) => void) | undefined;

  constructor(path: string, options: Value) {
    super();
    this.#path = path;
    this.#options = options;
  }

  get fd(): number {
    return 0;
  }

  get isTTY(): undefined {
    return undefined;
  }

  setEncoding(encoding: string): this {
    this.#options = encoding;
    return this;
  }

  override on(
    event: string | symbol,
    listener: (...values: Value[]) => void,
    isOnce = false,
  ): this {
    if (event === "data" || event === "readable") this.resume();
    return super.on(event, listener, isOnce);
  }

  resume(): this {
    if (!this.#isStarted) afterReading(() => this.#flow());
    this.#isStarted = true;
    return this;
  }

  read(): Value {
    const text = this.#unread;
    this.#unread = "";
    return text === "" ? null : contentsAs(text, this.#options);
  }

  [Symbol.asyncIterator](): AsyncIterator<Value> {
    return eventsOf(this, "data", "end");
  }

  #flow(): void {
    let text: string;
    try {
      text = readText(this.#path);
    } catch (error) {
      this.emit("error", error);
      return;
    }
    this.takeText?.(text);
    this.#unread = text;
    this.emit("readable");
    for (let at = 0; at < text.length && this.listenerCount("data") > 0; at += CHUNK_CHARACTERS) {
      const end = Math.min(at + CHUNK_CHARACTERS, text.length);
      this.emit("data", contentsAs(sliceText(text, at, end), this.#options));
    }
    afterReading(() => {
      this.emit("end");
      this.emit("close");
    });
  }
}

/** Iterates over the values of one event, until another. */
export function eventsOf(
  emitter: EventEmitter,
  event: string,
  end: string,
): AsyncIterableIterator<Value> {
  const values: Value[] = [];
  const takers: (() => void)[] = [];
  let hasEnded = false;
  let failure: Value;
  const finish = (error?: Value): void => {
    hasEnded = true;
    failure ??= error;
    while (takers.length > 0) shift(takers)();
  };
  emitter.on(end, finish).on("error", finish);
  emitter.on(event, (value) => {
    push(values, value);
    shift(takers)?.();
  });
  const iterator = {
    next: (): Promise<IteratorResult<Value>> =>
      new Promise((resolve, reject) => {
        const take = (): void => {
          if (values.length > 0) resolve({ value: shift(values), done: false });
          else if (failure !== undefined) reject(failure);
          else resolve({ value: undefined, done: true });
        };
        if (values.length > 0 || hasEnded) take();
        else push(takers, take);
      }),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/** It is a pipe: as in Node, it has no columns, no cursor and no colours. */
export class WriteStream {
  constructor(readonly fd: Stream) {}

  write(data: Value, encoding?: Value, callback: Value = encoding): boolean {
    print(this.fd, textOfData(data));
    if (typeof callback === "function") enqueueTick(callback);
    return true;
  }

  /** It never fails, fills up or changes size. */
  on(): this {
    return this;
  }
}

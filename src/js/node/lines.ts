// The interface of `readline`: a stream's text, a line at a time.

import { refuse } from "../kernel/exceptions";
import { findText } from "../kernel/strings/search";
import { sliceText } from "../kernel/text";
import { Value } from "../layout/types";
import { EventEmitter } from "./emitter";
import { after } from "./locations";
import { eventsOf, ReadStream } from "./streams";

export class Interface extends EventEmitter {
  readonly #output: Value;
  readonly #prompt: string;
  /** The last line, if no line feed ends it. It comes when the stream ends. */
  #rest = "";
  #answer: ((line: string) => void) | undefined;
  #lines: AsyncIterator<string> | undefined;
  closed = false;

  constructor(options: Value, output: Value) {
    super();
    const input = options instanceof ReadStream ? options : options?.input;
    if (!(input instanceof ReadStream)) refuse("readline is supported on a file or standard input");
    this.#output = options.output ?? output;
    this.#prompt = options.prompt ?? "> ";
    input.takeText = (text: string): void => this.#split(text);
    input.on("error", (error: Value) => this.emit("error", error));
    input.on("end", () => {
      if (this.#rest !== "" && !this.closed) this.emit("line", this.#rest);
      this.close();
    });
    input.resume();
  }

  #split(text: string): void {
    if (this.closed) return;
    let start = 0;
    for (let end = findText(text, "\n", 0); end >= 0; end = findText(text, "\n", start)) {
      const answer = this.#answer;
      this.#answer = undefined;
      if (answer === undefined) this.emit("line", sliceText(text, start, end));
      else answer(sliceText(text, start, end));
      start = end + 1;
    }
    this.#rest = after(text, start);
  }

  /** Without a callback it gives a promise, as "readline/promises" does. */
  question(query: string, callback?: (line: string) => void): Promise<string> | undefined {
    if (callback === undefined) return new Promise((resolve) => this.question(query, resolve));
    this.#output?.write(query);
    this.#answer = callback;
    return undefined;
  }

  prompt(): void {
    this.#output?.write(this.#prompt);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.emit("close");
  }

  [Symbol.asyncIterator](): AsyncIterator<string> {
    this.#lines ??= eventsOf(this, "line", "close");
    return this.#lines;
  }
}

export function createInterface(options: Value, output?: Value): Interface {
  return new Interface(options, output);
}

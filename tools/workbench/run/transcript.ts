// Gathers what a run prints. A program may write half a line, and the log takes whole ones.

const STANDARD_OUTPUT = 1;

export class Transcript {
  /** All that went to standard output. */
  output = "";
  readonly #unfinished = new Map<number, string>();

  /** `show` takes the lines of standard output, and `log` all others. */
  constructor(
    readonly log: (line: string) => void,
    readonly show = log,
  ) {}

  print(stream: number, text: string): void {
    if (stream === STANDARD_OUTPUT) this.output += text;
    const lines = text.split("\n");
    lines[0] = (this.#unfinished.get(stream) ?? "") + lines[0];
    this.#unfinished.set(stream, lines.pop() ?? "");
    for (const line of lines) this.#pass(stream, line);
  }

  end(): void {
    for (const [stream, line] of this.#unfinished) if (line !== "") this.#pass(stream, line);
    this.#unfinished.clear();
  }

  #pass(stream: number, line: string): void {
    if (stream === STANDARD_OUTPUT) this.show(line);
    else this.log(line);
  }
}

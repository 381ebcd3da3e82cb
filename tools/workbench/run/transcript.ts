// Gathers what a run prints. A program may write half a line, and the log takes whole ones.

const STANDARD_OUTPUT = 1;

export class Transcript {
  /** All that went to standard output. */
  output = "";
  readonly #unfinished = new Map<number, string>();

  constructor(readonly log: (line: string) => void) {}

  print(stream: number, text: string): void {
    if (stream === STANDARD_OUTPUT) this.output += text;
    const lines = text.split("\n");
    lines[0] = (this.#unfinished.get(stream) ?? "") + lines[0];
    this.#unfinished.set(stream, lines.pop() ?? "");
    for (const line of lines) this.log(line);
  }

  end(): void {
    for (const line of this.#unfinished.values()) if (line !== "") this.log(line);
    this.#unfinished.clear();
  }
}

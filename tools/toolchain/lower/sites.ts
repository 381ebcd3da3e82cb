// The table that turns a crash into a function, a file and a line. Code carries only a row's
// number, and only on its way to a trap.

import type { SourcePlace } from "../../base/failure.js";
import { cString } from "./names.js";

export class Sites {
  readonly rows: Required<SourcePlace>[];
  readonly #numbers = new Map<string, number>();

  /** Row 0 stands for an unknown place. */
  constructor(first: Required<SourcePlace>[] = [{ function: "", file: "", line: 0 }]) {
    this.rows = [...first];
  }

  number(place: Required<SourcePlace>): number {
    const key = `${place.function}\n${place.file}\n${place.line}`;
    const known = this.#numbers.get(key) ?? this.rows.push(place) - 1;
    this.#numbers.set(key, known);
    return known;
  }

  toC(): string {
    const rows = this.rows.map(
      (row) => `  {${cString(row.function)}, ${cString(row.file)}, ${row.line}},`,
    );
    return `const Site module_sites[] = {\n${rows.join("\n")}\n};`;
  }
}

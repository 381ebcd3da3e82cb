// Puts the names of files together from the pieces of a program's strings, and of its own path.

export function numbersIn(text: string): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}

export class Speller {
  readonly #pieces: Set<string>;
  readonly #ownNumbers: number[];

  /** `ownName` is the entry's path within its project, with no extension. */
  constructor(strings: string[], ownName: string) {
    this.#pieces = new Set([...strings, ownName].flatMap((text) => text.split(/[\\/]/)));
    this.#ownNumbers = numbersIn(ownName);
  }

  /** The year's or the day's number may stand between the pieces, and in a file's name a part's. */
  canSpell(name: string, isFolder: boolean): boolean {
    const reached = new Set([0]);
    for (const start of reached) {
      for (let end = start + 1; end <= name.length; end++) {
        if (this.#pieces.has(name.slice(start, end))) reached.add(end);
      }
      const digits = /^\d+/.exec(name.slice(start))?.[0];
      if (digits === undefined || /\d/.test(name[start - 1] ?? "")) continue;
      const isPart = !isFolder && start > 0 && /^[1-4]$/.test(digits);
      if (isPart || this.#ownNumbers.includes(Number(digits))) reached.add(start + digits.length);
    }
    return reached.has(name.length);
  }
}

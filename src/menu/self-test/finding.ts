export enum Verdict {
  Passed = 0,
  Failed = 1,
  /** Nothing is wrong, but there was nothing to test. */
  Absent = 2,
}

/** One line of the self-test. */
@final
export class Finding {
  constructor(
    readonly name: string,
    readonly verdict: Verdict,
    readonly detail: string,
  ) {}
}

export function passedIf(isWell: bool, name: string, detail: string): Finding {
  return new Finding(name, isWell ? Verdict.Passed : Verdict.Failed, detail);
}

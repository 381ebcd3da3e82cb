import { toInteger } from "tinsel-ds/puzzle";

/** The words of a command, taken one at a time. */
export class Arguments {
  private taken: i32 = 0;

  constructor(private readonly all: string[]) {}

  get left(): i32 {
    return this.all.length - this.taken;
  }

  word(): string {
    return this.all[this.taken++];
  }

  /** Any text, which comes percent-encoded. */
  text(): string {
    return decodeURIComponent(this.word());
  }

  long(): i64 {
    return toInteger(this.word(), 1);
  }

  int(): i32 {
    return <i32>this.long();
  }
}

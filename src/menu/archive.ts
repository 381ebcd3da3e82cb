// The cartridge's table of contents, which tools/toolchain/build/archive.ts writes. It lies in the ARM9
// binary, above the overlays' window, and is read in place.

import { Job } from "../runtime/report";

/** What the menu does at power-on. */
export enum Autorun {
  Nothing = 0,
  First = 1,
  All = 2,
}

const IS_SAMPLE: u32 = 1 << 0;
const HAS_RENDER: u32 = 1 << 1;
const INPUT_ON_CART: u32 = 1 << 2;

@unmanaged
export class Puzzle {
  /** Such as "2024/01" or "classic/phone". A lone solver's has no slash. */
  readonly id!: string;
  readonly title!: string;
  private readonly flags!: u32;
  /** Addresses of DEFLATE streams. */
  readonly overlay!: usize;
  readonly input!: usize;
  readonly inputBytes!: i32;
  /** Address of the string that sets the solver's constants, or 0. */
  readonly settings!: usize;

  get isSample(): bool {
    return (this.flags & IS_SAMPLE) !== 0;
  }

  get hasRender(): bool {
    return (this.flags & HAS_RENDER) !== 0;
  }

  /** The input is then the NitroFS file inputs/ID.txt, and `input` is 0. */
  get inputOnCart(): bool {
    return (this.flags & INPUT_ON_CART) !== 0;
  }
}

@unmanaged
export class Archive {
  readonly title!: string;
  readonly count!: i32;
  readonly autorun!: Autorun;
  /** The job that `autorun` starts. */
  readonly job!: Job;
  /** A run that has had this many frames of CPU time ends as a timeout. 0 sets no limit. */
  readonly timeoutFrames!: u32;
  readonly profiling!: bool;
  /** From here up to the stack, RAM is the running solver's. */
  readonly end!: usize;

  /** The puzzles are in order of id. */
  puzzle(index: i32): Puzzle {
    return changetype<Puzzle>(
      changetype<usize>(this) + offsetof<Archive>() + <usize>index * offsetof<Puzzle>(),
    );
  }
}

export function archive(): Archive {
  return load<Archive>(CARTRIDGE_POINTER_ADDRESS);
}

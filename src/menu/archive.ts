// The cartridge's table of contents, which tools/toolchain/build/archive.ts writes. It lies in the ARM9
// binary, just after the menu, and is read in place.

import { Job } from "../runtime/report";

/** What the menu does at power-on. */
export enum Autorun {
  Nothing = 0,
  First = 1,
  All = 2,
}

const IS_SAMPLE: u32 = 1 << 0;
const HAS_RENDER: u32 = 1 << 1;
const IS_PINNED: u32 = 1 << 2;
const HAS_NO_INPUT: u32 = 1 << 3;
const IS_AS_SAVED: u32 = 1 << 4;

@unmanaged
export class Puzzle {
  /** Such as "2024/01" or "classic/phone". A lone solver's has no slash. */
  readonly id!: string;
  readonly title!: string;
  private readonly flags!: u32;
  /** Addresses of DEFLATE streams, or 0 for what is only in a file. */
  readonly overlay!: usize;
  readonly input!: usize;
  readonly inputBytes!: i32;
  /** Address of the string that sets the solver's constants, or 0. */
  readonly settings!: usize;
  readonly overlayBytes!: u32;
  /** IDs in the NitroFS. */
  readonly overlayFile!: i32;
  readonly inputFile!: i32;
  /** See checksums.ts. */
  readonly overlaySum!: u32;
  readonly inputCrc!: u32;

  get index(): i32 {
    return <i32>(
      ((changetype<usize>(this) - changetype<usize>(archive().puzzle(0))) / offsetof<Puzzle>())
    );
  }

  get isSample(): bool {
    return (this.flags & IS_SAMPLE) !== 0;
  }

  get hasRender(): bool {
    return (this.flags & HAS_RENDER) !== 0;
  }

  /** An input in /tinsel/inputs does not take the place of this one. */
  get isPinned(): bool {
    return (this.flags & IS_PINNED) !== 0;
  }

  /** It reads its input as a file, which keeps the spaces and blank lines at its ends. */
  get isAsSaved(): bool {
    return (this.flags & IS_AS_SAVED) !== 0;
  }

  get hasNoInput(): bool {
    return (this.flags & HAS_NO_INPUT) !== 0;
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
  /** Where the DEFLATE streams end, or 0 if the cartridge has none. */
  readonly end!: usize;
  private readonly files!: u32;

  /** Whether every overlay and input is a file too. */
  get hasFiles(): bool {
    return this.files !== 0;
  }

  /** The title's first line. */
  get name(): string {
    const lineEnd = this.title.indexOf("\n");
    return lineEnd < 0 ? this.title : this.title.substring(0, lineEnd);
  }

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

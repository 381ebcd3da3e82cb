// Text that a run left behind. It may be any size and goes with the next run, so the menu reads it
// in place for as long as it lasts, and keeps a copy of its beginning.

/** Laying out more than this would make the menu sluggish. */
const MOST_SHOWN = 20_000;
const LONGEST_C_STRING: usize = 512;

@final
export class Excerpt {
  /** The original until `release`, and then the copy. */
  text: string;
  /** No more characters than this are shown. */
  limit: i32 = MOST_SHOWN;
  private readonly copy: string;
  private readonly fullLength: i32;

  /** `lost` is how many more characters the text once had. */
  constructor(original: string, kept: i32, lost: i32 = 0) {
    this.text = original;
    // `substring` would hand back the original if that is short enough.
    this.copy = String.UTF16.decodeUnsafe(
      changetype<usize>(original),
      (<usize>min(original.length, kept)) << 1,
    );
    this.fullLength = original.length + lost;
  }

  /** How much of `text` to show. */
  get length(): i32 {
    return min(this.text.length, this.limit);
  }

  /** How many characters of the original are not shown. */
  get omitted(): i32 {
    return this.fullLength - this.length;
  }

  /** Whether another run would bring more of it back. */
  get isCut(): bool {
    return this.length < min(this.fullLength, this.limit);
  }

  /** Call this before the original is overwritten. */
  release(): void {
    this.text = this.copy;
  }
}

/** The string at an address from the report, unless a crash has left none there. */
export function stringAt(address: usize): string | null {
  if (!isReadable(address) || (address & 3) !== 0) return null;
  const text = changetype<string>(address);
  return <usize>text.length <= (<usize>DTCM_ADDRESS - address) >> 1 ? text : null;
}

/** The same for zero-terminated UTF-8, which it copies. */
export function cStringAt(address: usize): string {
  return isReadable(address) ? String.UTF8.decodeUnsafe(address, LONGEST_C_STRING, true) : "";
}

function isReadable(address: usize): bool {
  return address >= <usize>ITCM_ADDRESS && address < <usize>DTCM_ADDRESS;
}

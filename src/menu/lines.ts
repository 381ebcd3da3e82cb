// An input's lines, read where the UTF-8 lies. Columns count characters, and both count from 0.

const NEWLINE = 0x0a;
const CONTINUATION_MASK = 0xc0;
const CONTINUATION = 0x80;

@final
export class Lines {
  count: i32 = 0;
  widest: i32 = 0;
  /** The last line that was sought. Scrolling moves only a little way from it. */
  private line: i32 = 0;
  private address: usize;

  /** Every line of the input, the last included, ends in a line feed. */
  constructor(
    private readonly start: usize,
    bytes: i32,
  ) {
    this.address = start;
    let width = 0;
    for (let at = start, end = start + bytes; at < end; at++) {
      if (load<u8>(at) === NEWLINE) {
        this.count++;
        this.widest = max(this.widest, width);
        width = 0;
      } else if (!isContinuation(at)) {
        width++;
      }
    }
  }

  /** The address of a character, or of the line's end if it is shorter. `line` is below `count`. */
  locate(line: i32, column: i32): usize {
    let at = this.address;
    for (; this.line < line; this.line++) {
      while (load<u8>(at++) !== NEWLINE) {}
    }
    for (; this.line > line; this.line--) {
      at--;
      while (at > this.start && load<u8>(at - 1) !== NEWLINE) at--;
    }
    this.address = at;
    return skip(at, column);
  }

  slice(line: i32, column: i32, columns: i32): string {
    const from = this.locate(line, column);
    return String.UTF8.decodeUnsafe(from, skip(from, columns) - from);
  }
}

/** The address that many characters on, but not past the end of the line. */
export function skip(at: usize, characters: i32): usize {
  for (; characters > 0 && !isLineEnd(at); characters--) {
    at++;
    while (isContinuation(at)) at++;
  }
  return at;
}

export function isLineEnd(at: usize): bool {
  return load<u8>(at) === NEWLINE;
}

function isContinuation(at: usize): bool {
  return (load<u8>(at) & CONTINUATION_MASK) === CONTINUATION;
}

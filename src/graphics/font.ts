const FIRST_ASCII = 0x20;
const LAST_ASCII = 0x7e;
const FIRST_LATIN1 = 0xa0;
const LAST_LATIN1 = 0xff;
const FIRST_ARROW = 0x2190;
const LAST_ARROW = 0x2193;
const BULLET = 0x2022;
const ELLIPSIS = 0x2026;

const LATIN1_INDEX = LAST_ASCII - FIRST_ASCII + 1;
const ARROW_INDEX = LATIN1_INDEX + LAST_LATIN1 - FIRST_LATIN1 + 1;
const BULLET_INDEX = ARROW_INDEX + LAST_ARROW - FIRST_ARROW + 1;
const ELLIPSIS_INDEX = BULLET_INDEX + 1;
const REPLACEMENT_INDEX = ELLIPSIS_INDEX + 1;

/** A fixed-width font in static data: the cell's size, then the glyphs. */
@unmanaged
@final
export class Font {
  private readonly cellWidth: u8 = 0;
  private readonly cellHeight: u8 = 0;

  /** Pixels from one character to the next. */
  get width(): i32 {
    return this.cellWidth;
  }

  /** Pixels from one line to the next. */
  get height(): i32 {
    return this.cellHeight;
  }

  /** Address of a character's rows: a byte each, the leftmost pixel in the top bit. */
  glyph(code: i32): usize {
    return changetype<usize>(this) + offsetof<Font>() + <usize>(glyphIndex(code) * this.height);
  }
}

function glyphIndex(code: i32): i32 {
  if (code >= FIRST_ASCII && code <= LAST_ASCII) return code - FIRST_ASCII;
  if (code >= FIRST_LATIN1 && code <= LAST_LATIN1) return code - FIRST_LATIN1 + LATIN1_INDEX;
  if (code >= FIRST_ARROW && code <= LAST_ARROW) return code - FIRST_ARROW + ARROW_INDEX;
  if (code === BULLET) return BULLET_INDEX;
  return code === ELLIPSIS ? ELLIPSIS_INDEX : REPLACEMENT_INDEX;
}

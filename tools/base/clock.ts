// The DS's time base.

const BUS_HERTZ = 33_513_982;

/** The timers count bus cycles. */
export const TICKS_PER_MILLISECOND = BUS_HERTZ / 1000;
/** A frame is 263 lines of 2130 cycles. */
export const FRAMES_PER_SECOND = BUS_HERTZ / (263 * 2130);

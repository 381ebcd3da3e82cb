import { OPAQUE } from "../hardware/display";

/** Five bits a channel, red lowest, and bit 15 set. Make one with `rgb`. */
export type Colour = u32;

const CHANNEL: u32 = 31;
const GREEN_SHIFT: u32 = 5;
const BLUE_SHIFT: u32 = 10;

export const BLACK: Colour = OPAQUE;
export const WHITE: Colour = 0xffff;

/** Channels run from 0 to 255, and are clamped to that. The screen keeps their top five bits. */
export function rgb(red: i32, green: i32, blue: i32): Colour {
  return OPAQUE | narrow(red) | (narrow(green) << GREEN_SHIFT) | (narrow(blue) << BLUE_SHIFT);
}

/** The colour `amount` 256ths of the way from one to the other; `amount` is clamped to 0-256. */
export function mix(from: Colour, to: Colour, amount: i32): Colour {
  const weight = <u32>min(max(amount, 0), 256);
  return (
    OPAQUE |
    mixChannel(from, to, weight, 0) |
    mixChannel(from, to, weight, GREEN_SHIFT) |
    mixChannel(from, to, weight, BLUE_SHIFT)
  );
}

function narrow(channel: i32): u32 {
  return <u32>min(max(channel, 0), 255) >> 3;
}

function mixChannel(from: Colour, to: Colour, weight: u32, shift: u32): u32 {
  const sum = ((from >> shift) & CHANNEL) * (256 - weight) + ((to >> shift) & CHANNEL) * weight;
  return ((sum + 128) >> 8) << shift;
}

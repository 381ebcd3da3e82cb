// The colours that the animations share.

import { Colour, mix, rgb } from "../graphics/colour";

export const NIGHT: Colour = rgb(8, 16, 32);
export const FLOOR: Colour = rgb(16, 32, 48);
export const PANEL: Colour = rgb(24, 40, 64);
export const SLATE: Colour = rgb(64, 88, 120);
export const MIST: Colour = rgb(144, 168, 192);
export const SNOW: Colour = rgb(240, 248, 255);
export const GOLD: Colour = rgb(255, 200, 64);
export const EMBER: Colour = rgb(248, 136, 48);
export const BERRY: Colour = rgb(232, 72, 88);
export const HOLLY: Colour = rgb(64, 200, 120);
export const ICE: Colour = rgb(88, 184, 248);
export const PLUM: Colour = rgb(160, 112, 232);

/** Six colours that are easy to tell apart, over and over. */
export function accent(index: i32): Colour {
  switch (<u32>index % 6) {
    case 0:
      return GOLD;
    case 1:
      return ICE;
    case 2:
      return BERRY;
    case 3:
      return HOLLY;
    case 4:
      return PLUM;
    default:
      return EMBER;
  }
}

/** From cold at 0 to hot at 256. */
export function heat(amount: i32): Colour {
  if (amount < 86) return mix(ICE, PLUM, amount * 3);
  if (amount < 171) return mix(PLUM, BERRY, (amount - 86) * 3);
  return mix(BERRY, GOLD, (amount - 171) * 3);
}

/** `heat`, as `value` goes from 0 to `most`. */
export function ramp(value: i64, most: i64): Colour {
  return heat(<i32>((min(max(value, 0), most) * 256) / max(most, 1)));
}

/** A colour as it looks from afar: `amount` 256ths of it, on the night. */
export function dim(colour: Colour, amount: i32): Colour {
  return mix(NIGHT, colour, amount);
}

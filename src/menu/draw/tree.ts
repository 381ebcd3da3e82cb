// The fir that stands where no answer is yet.

import { accent, dim, EMBER, GOLD, HOLLY } from "../../scenes/palette";
import { DISC, drawIcon, ICON_SIZE, STAR } from "./icons";
import { box } from "./paint";

const TIERS = 4;
const TIER_HEIGHT = 19;
/** How much wider each tier starts than the one above. */
const TIER_FLARE = 6;

/** Its star begins at `top`. It is about 70 pixels wide and 95 tall. */
export function drawTree(centre: i32, top: i32): void {
  const lit = dim(HOLLY, 170);
  const shaded = dim(HOLLY, 120);
  let y = top + ICON_SIZE - 1;
  for (let tier = 0; tier < TIERS; tier++) {
    for (let row = 0; row < TIER_HEIGHT; row++) {
      const reach = tier * TIER_FLARE + ((row * 7) >> 3);
      box(centre - reach, y + row, reach + 1, 1, lit);
      box(centre + 1, y + row, reach, 1, shaded);
    }
    for (let bauble = 0; bauble <= tier; bauble++) {
      const x = centre - 4 + (2 * bauble - tier) * 7;
      drawIcon(DISC, x, y + 6 + ((bauble + tier + 1) & 1) * 4, accent((tier * 2 + bauble) % 3));
    }
    y += TIER_HEIGHT;
  }
  box(centre - 4, y, 9, 9, dim(EMBER, 120));
  drawIcon(STAR, centre - 4, top, GOLD);
}

// A blackboard.

import { rgb } from "tinsel-ds/graphics";

export const BOARD = rgb(24, 48, 48);
export const SHADE = rgb(16, 32, 32);
export const SMUDGE = rgb(72, 104, 104);
export const MIST = rgb(152, 184, 176);
export const CHALK = rgb(240, 240, 224);
export const WOOD = rgb(184, 136, 80);
export const GOLD = rgb(248, 208, 96);
export const GREEN = rgb(112, 216, 136);
export const RED = rgb(248, 120, 104);

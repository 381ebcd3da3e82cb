// "tinsel-ds/scenes": what animations share. The other files here each draw one puzzle.

export { GridView } from "./grid-view";
export {
  accent,
  BERRY,
  dim,
  EMBER,
  FLOOR,
  GOLD,
  HOLLY,
  heat,
  ICE,
  MIST,
  NIGHT,
  PANEL,
  PLUM,
  ramp,
  SLATE,
  SNOW,
} from "./palette";
export { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

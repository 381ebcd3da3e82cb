// "tinsel-ds/graphics": drawing on both screens. docs/drivers.md is the manual.

export { flipBottom, flipTop, SCREEN_HEIGHT, SCREEN_WIDTH } from "../hardware/display";
export { Canvas } from "./canvas";
export { BLACK, Colour, mix, rgb, WHITE } from "./colour";
export { Font } from "./font";
export { BOLD_FONT } from "./fonts/bold";
export { SMALL_FONT } from "./fonts/small";
export { Image } from "./image";
export {
  bottomScreen,
  showBoth,
  showBottom,
  showFrame,
  topScreen,
  visibleBottomScreen,
  visibleTopScreen,
} from "./screens";
export { textHeight, textWidth } from "./text";

// What the screens show at power-on, while the SD card is read.

import { SNOW } from "../../scenes/palette";
import { archive } from "../archive";
import { BODY_TOP, drawFrame } from "../draw/frame";
import { clearBottom } from "../draw/keys";
import { writeBold } from "../draw/paint";
import { drawTree } from "../draw/tree";
import { present } from "../present";

export function showWaiting(): void {
  drawFrame("Tinsel", archive().name);
  drawTree(58, BODY_TOP + 18);
  writeBold("Reading the card…", 116, BODY_TOP + 50, SNOW);
  clearBottom();
  present();
}

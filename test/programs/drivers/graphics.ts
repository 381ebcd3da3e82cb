import {
  BOLD_FONT,
  bottomScreen,
  Canvas,
  Font,
  flipBottom,
  flipTop,
  mix,
  rgb,
  SMALL_FONT,
  showBoth,
  showBottom,
  showFrame,
  textHeight,
  textWidth,
  topScreen,
  visibleBottomScreen,
  visibleTopScreen,
} from "tinsel-ds/graphics";
import { report } from "../../../src/runtime/report";
import { Command } from "./command";
import { image } from "./sprite.png";

let canvas: Canvas = topScreen();

export function runGraphics(c: Command): string {
  const name = c.name;
  if (name === "top") canvas = topScreen();
  else if (name === "bottom") canvas = bottomScreen();
  else if (name === "visibleTop") canvas = visibleTopScreen();
  else if (name === "visibleBottom") canvas = visibleBottomScreen();
  else if (name === "showFrame") showFrame(c.at(0) !== 0);
  else if (name === "showBoth") showBoth(c.at(0) !== 0);
  else if (name === "showBottom") showBottom();
  else if (name === "flipTop") flipTop();
  else if (name === "flipBottom") flipBottom();
  else if (name === "flash") flash(c.at(0));
  else if (name === "frames") return report().frames.toString();
  else if (name === "rgb") return rgb(c.at(0), c.at(1), c.at(2)).toString();
  else if (name === "mix") return mix(c.at(0), c.at(1), c.at(2)).toString();
  else if (name === "getPixel") return canvas.getPixel(c.at(0), c.at(1)).toString();
  else if (name === "textWidth") return textWidth(c.text(0), c.at(1), font(c.at(2))).toString();
  else if (name === "textHeight") return textHeight(c.text(0), c.at(1), font(c.at(2))).toString();
  else if (name === "text" || name === "centredText" || name === "number") return write(c);
  else paint(c);
  return "";
}

function paint(c: Command): void {
  const name = c.name;
  if (name === "clear") canvas.clear(c.at(0));
  else if (name === "resetClip") canvas.resetClip();
  else if (name === "clip") canvas.clip(c.at(0), c.at(1), c.at(2), c.at(3));
  else if (name === "image") canvas.image(image, c.at(0), c.at(1));
  else if (name === "pixel") canvas.pixel(c.at(0), c.at(1), c.at(2));
  else if (name === "circle") canvas.circle(c.at(0), c.at(1), c.at(2), c.at(3));
  else if (name === "fillCircle") canvas.fillCircle(c.at(0), c.at(1), c.at(2), c.at(3));
  else if (name === "line") canvas.line(c.at(0), c.at(1), c.at(2), c.at(3), c.at(4));
  else if (name === "rect") canvas.rect(c.at(0), c.at(1), c.at(2), c.at(3), c.at(4));
  else if (name === "fillRect") canvas.fillRect(c.at(0), c.at(1), c.at(2), c.at(3), c.at(4));
  else if (name === "roundRect") {
    canvas.roundRect(c.at(0), c.at(1), c.at(2), c.at(3), c.at(4), c.at(5));
  } else if (name === "fillRoundRect") {
    canvas.fillRoundRect(c.at(0), c.at(1), c.at(2), c.at(3), c.at(4), c.at(5));
  } else if (name === "fillTriangle") {
    canvas.fillTriangle(c.at(0), c.at(1), c.at(2), c.at(3), c.at(4), c.at(5), c.at(6));
  } else throw new Error(`Unknown command ${name}`);
}

function write(c: Command): string {
  const x = c.at(1);
  const y = c.at(2);
  const face = font(c.at(5));
  if (c.name === "number") return canvas.number(c.at(0), x, y, c.at(3), c.at(4), face).toString();
  if (c.name === "text") return canvas.text(c.text(0), x, y, c.at(3), c.at(4), face).toString();
  return canvas.centredText(c.text(0), x, y, c.at(3), c.at(4), face).toString();
}

function font(bold: i32): Font {
  return bold ? BOLD_FONT : SMALL_FONT;
}

/** Fills both screens with one colour after another, slowly and against the direction of scan. */
function flash(frames: i32): void {
  for (let frame = 1; frame <= frames; frame++) {
    for (let x = 0; x < 256; x += 2) {
      topScreen().fillRect(x, 0, 2, 192, rgb(8 * frame, 0, 0));
      bottomScreen().fillRect(x, 0, 2, 192, rgb(8 * frame, 0, 0));
    }
    showBoth();
  }
}

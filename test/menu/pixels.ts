// Reads text back from a screenshot, and wipes from one what depends on timing.

import { readFileSync } from "node:fs";
import { packagePath } from "../../tools/base/paths.js";

/** The colours of src/scenes/palette.ts, at the screen's five bits a channel. */
export const COLOUR = {
  floor: "2,4,6",
  mist: "18,21,24",
  snow: "30,31,31",
  gold: "31,25,8",
  holly: "8,25,15",
  ember: "31,17,6",
  ice: "11,23,31",
};

function loadFont(name) {
  const source = readFileSync(packagePath("src/graphics/fonts", `${name}.ts`), "utf8");
  const [width, height] = /(\d+), (\d+),\n/.exec(source).slice(1).map(Number);
  const glyphs = new Map();
  for (const [, rows, code] of source.matchAll(/^ +(0x.*), \/\/ U\+(\w+)$/gm)) {
    const shape = rows.split(",").map(Number).join();
    if (!glyphs.has(shape)) glyphs.set(shape, String.fromCodePoint(Number.parseInt(code, 16)));
  }
  return { width, height, glyphs };
}

export const SMALL = loadFont("small");
export const BOLD = loadFont("bold");

export function colourAt({ width, data }, x, y) {
  const at = (y * width + x) * 4;
  return `${data[at] >> 3},${data[at + 1] >> 3},${data[at + 2] >> 3}`;
}

/** The text of one colour from (x, y) to the right margin. A cell that is no glyph reads as "?". */
export function readText(picture, x, y, colour, font = SMALL, scale = 1) {
  let text = "";
  for (; x + font.width * scale <= 248; x += font.width * scale) {
    const rows = Array.from({ length: font.height }, (_, row) => {
      let bits = 0;
      for (let column = 0; column < font.width; column++) {
        const isLit = colourAt(picture, x + column * scale, y + row * scale) === colour;
        if (isLit) bits |= 0x80 >> column;
      }
      return bits;
    });
    text += font.glyphs.get(rows.join()) ?? "?";
  }
  return text.trim();
}

export function countPixels(picture, [left, top, right, bottom], colour) {
  let count = 0;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) count += Number(colourAt(picture, x, y) === colour);
  }
  return count;
}

/** Gives each pixel of these colours in a box the colour of its left neighbour. */
export function wipe(picture, [left, top, right, bottom], ...colours) {
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const at = (y * picture.width + x) * 4;
      if (colours.includes(colourAt(picture, x, y))) picture.data.copyWithin(at, at - 4, at);
    }
  }
}

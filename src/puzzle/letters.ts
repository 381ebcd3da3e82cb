// Reads the capital letters that some Advent of Code puzzles draw as their answer.

import { note } from "../runtime/notes";
import { showPicture } from "../runtime/solver";
import { Char } from "./char";
import { TextBuilder } from "./text-builder";

/** Glyphs stand side by side, `pitch` apart, padded on the right with spaces. */
class Font {
  constructor(
    readonly letters: string,
    readonly pitch: i32,
    readonly rows: StaticArray<string>,
  ) {}
}

function smallFont(): Font {
  return new Font("ABCEFGHIJKLOPRSUZY", 5, [
    ".##. ###. .##. #### #### .##. #..# ###  ..## #..# #... .##. ###. ###. .### #..# #### #...#",
    "#..# #..# #..# #... #... #..# #..# .#.  ...# #.#. #... #..# #..# #..# #... #..# ...# #...#",
    "#..# ###. #... ###. ###. #... #### .#.  ...# ##.. #... #..# #..# #..# #... #..# ..#. .#.#.",
    "#### #..# #... #... #... #.## #..# .#.  ...# #.#. #... #..# ###. ###. .##. #..# .#.. ..#..",
    "#..# #..# #..# #... #... #..# #..# .#.  #..# #.#. #... #..# #... #.#. ...# #..# #... ..#..",
    "#..# ###. .##. #### #... .### #..# ###  .##. #..# #### .##. #... #..# ###. .##. #### ..#..",
  ]);
}

/** Only worked examples use this size, and only for these two letters. */
function mediumFont(): Font {
  return new Font("HI", 6, [
    "#...# ###",
    "#...# .#.",
    "#...# .#.",
    "##### .#.",
    "#...# .#.",
    "#...# .#.",
    "#...# .#.",
    "#...# ###",
  ]);
}

function largeFont(): Font {
  return new Font("ABCEFGHJKLNPRXZ", 7, [
    "..##.. #####. .####. ###### ###### .####. #....# ...### #....# #..... #....# #####. #####. #....# ######",
    ".#..#. #....# #....# #..... #..... #....# #....# ....#. #...#. #..... ##...# #....# #....# #....# .....#",
    "#....# #....# #..... #..... #..... #..... #....# ....#. #..#.. #..... ##...# #....# #....# .#..#. .....#",
    "#....# #....# #..... #..... #..... #..... #....# ....#. #.#... #..... #.#..# #....# #....# .#..#. ....#.",
    "#....# #####. #..... #####. #####. #..... ###### ....#. ##.... #..... #.#..# #####. #####. ..##.. ...#..",
    "###### #....# #..... #..... #..... #..### #....# ....#. ##.... #..... #..#.# #..... #..#.. ..##.. ..#...",
    "#....# #....# #..... #..... #..... #....# #....# ....#. #.#... #..... #..#.# #..... #...#. .#..#. .#....",
    "#....# #....# #..... #..... #..... #....# #....# #...#. #..#.. #..... #...## #..... #...#. .#..#. #.....",
    "#....# #....# #....# #..... #..... #...## #....# #...#. #...#. #..... #...## #..... #....# #....# #.....",
    "#....# #####. .####. ###### #..... .###.# #....# .###.. #....# ###### #....# #..... #....# #....# ######",
  ]);
}

/**
 * The letters in a picture 6, 8 or 10 pixels high, or null if it holds anything else or nothing.
 * `pixels` has a byte a pixel, row by row; 0 is dark. The picture is shown beside the answers.
 */
export function readLetters(pixels: StaticArray<u8>, width: i32, height: i32): string | null {
  showPicture(pixels, width, height);
  if (height !== 6 && height !== 8 && height !== 10) return null;
  const font = height === 6 ? smallFont() : height === 8 ? mediumFont() : largeFont();
  const glyphColumns = columnsOfFont(font);
  const columns = new StaticArray<i32>(width + font.pitch);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) columns[x] |= (<i32>(pixels[y * width + x] !== 0)) << y;
  }

  let text = "";
  for (let x = 0; x < width; x++) {
    if (columns[x] === 0) continue;
    let letter = 0;
    let matched = 0;
    for (; letter < font.letters.length; letter++) {
      matched = matchGlyph(glyphColumns, letter * font.pitch, font.pitch, columns, x);
      if (matched > 0) break;
    }
    if (matched === 0) return null;
    text += font.letters.charAt(letter);
    x += matched - 1;
  }
  return text.length > 0 ? text : null;
}

/**
 * The same as an answer: the letters, or else the picture itself, in lines of "#" and ".", with a
 * note that says so.
 */
export function lettersOrPicture(pixels: StaticArray<u8>, width: i32, height: i32): string {
  const letters = readLetters(pixels, width, height);
  if (letters !== null) return letters;
  note("The picture is not all letters that are known, so the answer is the picture itself.");
  const picture = new TextBuilder();
  for (let y = 0; y < height; y++) {
    if (y > 0) picture.add("\n");
    for (let x = 0; x < width; x++) picture.add(pixels[y * width + x] !== 0 ? "#" : ".");
  }
  return picture.toString();
}

/** Each column as a bit a row. */
function columnsOfFont(font: Font): StaticArray<i32> {
  const columns = new StaticArray<i32>(font.letters.length * font.pitch);
  for (let y = 0; y < font.rows.length; y++) {
    const row = font.rows[y];
    for (let x = 0; x < row.length; x++) {
      columns[x] |= (<i32>(row.charCodeAt(x) === Char.Hash)) << y;
    }
  }
  return columns;
}

/** The columns that a glyph covers at `x`, with the gap after it if it has one, or else 0. */
function matchGlyph(
  glyphColumns: StaticArray<i32>,
  glyph: i32,
  pitch: i32,
  columns: StaticArray<i32>,
  x: i32,
): i32 {
  for (let offset = 0; offset < pitch; offset++) {
    if (glyphColumns[glyph + offset] !== columns[x + offset]) return 0;
    if (columns[x + offset] === 0) return offset + 1;
  }
  return pitch;
}

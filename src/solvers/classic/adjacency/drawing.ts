// The drawing's lines, of any lengths, as a grid that is padded with spaces all round.

import {
  Char,
  describeByte,
  Grid,
  inputError,
  isDigit,
  isLower,
  toInteger,
} from "tinsel-ds/puzzle";

const BORDER = 1;
/** The widest drawing times the tallest could overflow, so the area has a limit of its own. */
const MOST_CELLS = 1 << 20;

export function readDrawing(input: string): Grid {
  const rows = input.split("\n");
  let firstLine = 1;
  if (isDigit(rows[0].trim().charCodeAt(0))) {
    // Blank rows at the end are dropped from every input, so there may be fewer than it says.
    const height = toInteger(rows.shift().trim(), 1);
    firstLine = 2;
    if (rows.length > height) {
      inputError(firstLine + <i32>height, `the drawing has more than the ${height} rows it states`);
    }
  }

  const width = rows.reduce<i32>((widest, row) => max(widest, row.length), 0);
  if (<i64>width * rows.length > MOST_CELLS) {
    inputError(
      firstLine,
      `the drawing is too large: ${rows.length} rows of up to ${width} columns`,
    );
  }
  const drawing = new Grid(width, rows.length, BORDER);
  drawing.firstLine = firstLine;
  drawing.cells.fill(Char.Space);
  for (let y = 0; y < rows.length; y++) {
    for (let x = 0; x < rows[y].length; x++) {
      const code = rows[y].charCodeAt(x);
      if (!isLower(code) && !" -|/\\#".includes(rows[y].charAt(x))) {
        const found = describeByte(code);
        inputError(
          firstLine + y,
          `expected a node from a to z or one of - | / \\ #, found ${found}`,
        );
      }
      drawing[drawing.index(x, y)] = <u8>code;
    }
  }
  return drawing;
}

import fc from "fast-check";

/** Rectangles of two or more cells, drawn from `tiles`, with each of `landmarks` placed once. */
export function maps(tiles, landmarks = "", side = 9) {
  return fc
    .tuple(fc.integer({ min: 2, max: side }), fc.integer({ min: 1, max: side }))
    .chain(([width, height]) => {
      const size = width * height;
      const count = landmarks.length;
      return fc
        .tuple(
          fc.array(fc.constantFrom(...tiles), { minLength: size, maxLength: size }),
          fc.uniqueArray(fc.nat(size - 1), { minLength: count, maxLength: count }),
        )
        .map(([cells, places]) => {
          const placed = cells.map((tile, cell) => landmarks[places.indexOf(cell)] ?? tile);
          return placed
            .join("")
            .match(new RegExp(`.{${width}}`, "g"))
            .join("\n");
        });
    });
}

/** A map as a graph: each cell's tile, and the moves between cells that are not walls. */
export function movesOn(rows) {
  const tiles = rows.join("");
  const width = rows[0].length;
  const moves = [...tiles].flatMap((_, cell) =>
    [cell + width, ...((cell + 1) % width === 0 ? [] : [cell + 1])]
      .filter((next) => next < tiles.length && tiles[cell] !== "#" && tiles[next] !== "#")
      .flatMap((next) => [
        [cell, next],
        [next, cell],
      ]),
  );
  return { tiles, moves };
}

import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { grids, gridText, STEPS, tilesOf } from "./grids.js";

const puzzle = "2022/24";

testSample(puzzle, "38", "108");

testRefusal(puzzle, "a wall with no gap", "#.##\n#..#\n####\n", 3, /a wall with one gap/);
testRefusal(puzzle, "a wall inside", "#.###\n#.#.#\n###.#\n", 2, /none between/);
testRefusal(puzzle, "a letter", "#.##\n#.x#\n##.#\n", 2, /found "x"/);
testRefusal(puzzle, "a valley with no way through", "#.##\n#>>#\n##.#\n", 3, /no way to this gap/);

/** The minutes at which the three trips end, by a search over places and times, or null. */
function bruteForce(text) {
  const rows = text.split("\n");
  const width = rows[0].length - 2;
  const height = rows.length - 2;
  const key = (x, y) => y * (width + 2) + x;
  const wrap = (value, size) => ((value - 1 + size) % size) + 1;
  const tiles = tilesOf(text);
  const gaps = [key(rows[0].indexOf("."), 0), key(rows.at(-1).indexOf("."), height + 1)];
  const blizzards = tiles.filter(({ tile }) => ">v<^".includes(tile));
  const arrivals = [];
  let places = new Set([gaps[0]]);
  for (let minute = 1; minute < 2000 && arrivals.length < 3; minute++) {
    for (const blizzard of blizzards) {
      const [dx, dy] = STEPS[">v<^".indexOf(blizzard.tile)];
      blizzard.x = wrap(blizzard.x + dx, width);
      blizzard.y = wrap(blizzard.y + dy, height);
    }
    const stormy = new Set(blizzards.map(({ x, y }) => key(x, y)));
    const next = new Set();
    for (const place of places) {
      for (const to of [place, place - 1, place + 1, place - width - 2, place + width + 2]) {
        if (tiles[to] && tiles[to].tile !== "#" && !stormy.has(to)) next.add(to);
      }
    }
    const goal = gaps[1 - (arrivals.length % 2)];
    if (next.has(goal)) arrivals.push(minute);
    places = next.has(goal) ? new Set([goal]) : next;
  }
  return arrivals.length === 3 ? [arrivals[0], arrivals[2]] : null;
}

const widths = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constantFrom(31, 32, 33, 64, 70));
const valleys = grids(fc.constantFrom(..."....>v<^"), widths, fc.integer({ min: 1, max: 6 }))
  .map((rows) => {
    const wall = Array(rows[0].length).fill("#");
    // No blizzard blows into a gap.
    const calm = (tile, x) => (x === 0 || x === wall.length - 1 ? tile.replace(/[v^]/, ".") : tile);
    const inside = [wall.with(0, "."), ...rows.map((row) => row.map(calm)), wall.with(-1, ".")];
    return gridText(inside.map((row) => ["#", ...row, "#"]));
  })
  .filter((text) => bruteForce(text) !== null);

testAgainstBruteForce(puzzle, valleys, bruteForce);

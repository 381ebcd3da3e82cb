// Cartridges of the two solvers in test/programs/menu, which appear under any id and title.

import { packagePath } from "../../tools/base/paths.js";
import { packCartridge, solverRequest } from "../../tools/toolchain/build/cartridge.js";
import { buildModules } from "../../tools/toolchain/build/pool.js";

export const SCRIPTED = packagePath("test/programs/menu/scripted.ts");
export const CHECKSUM = packagePath("test/programs/menu/checksum.ts");

/** `orders` are the first lines of the input: see scripted.ts. */
export function scripted(id, title, orders, isSample = true) {
  return slot(id, title, SCRIPTED, `${orders.join("\n")}\n`, isSample);
}

export function checksum(id, input, isSample = true) {
  return slot(id, "", CHECKSUM, input, isSample);
}

/** What checksum.ts answers. */
export function checksumOf(input) {
  const bytes = Buffer.from(input);
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193) >>> 0, 0x811c9dc5);
  return `${bytes.length} ${hash}`;
}

function slot(id, title, file, input, isSample) {
  return { puzzle: { id, title, file }, input: { bytes: Buffer.from(input), isSample } };
}

export async function romOf(slots, options = {}) {
  await buildModules([SCRIPTED, CHECKSUM].map((file) => solverRequest({ file })));
  return (await packCartridge(slots, options)).rom;
}

/** A wide map with a few characters from outside ASCII. */
function terrain(rows) {
  return Array.from({ length: rows }, (_, y) =>
    Array.from({ length: 150 }, (_, x) => {
      if (x === 2 && y % 9 === 4) return ["é", "雪", "🎄"][y % 3];
      return (x * x + 3 * y * y + x * y) % 11 === 0 ? "#" : (x + y) % 37 === 0 ? "7" : ".";
    }).join(""),
  );
}

/** A puzzle for every screen, in order of id. */
export const GALLERY = [
  scripted("2019/04", "", ["say:1:alone", "say:0:"]),
  scripted("2020/01", "Counting Sleighs", ["say:1:1928374650", "say:1:-42"], false),
  scripted("2020/02", "Longer Answers", ["say:1:18446744073709551615", "say:9:ab,cd,ef,"]),
  scripted("2020/03", "Lamps", ["say:1:13140", "picture:6:STRIPES"], false),
  scripted("2020/04", "Many Lines", ["say:8:+-branch|  +-leaf|", "say:1:the end"]),
  scripted("2020/05", "Never Done", ["say:1:half", "spin:60:"], false),
  scripted("2020/06", "Not This Puzzle's", [
    'refuse:40:Expected a digit, but found "#".',
    ...terrain(120),
  ]),
  scripted("2020/07", "No Guests", ["say:1:12", "divide:0:"]),
  scripted("2020/08", "Bottomless", ["recurse:0:"]),
  scripted("2020/09", "Greedy", ["hoard:9000000:"]),
  scripted("2020/10", "Vandal", ["vandalise:0:"]),
  scripted("2020/19", "Crème brûlée 🎄 and a title far too long to fit", [
    "say:1:é雪🎄",
    "say:1:ok",
  ]),
  scripted("toys/a-name-of-great-length", "Huge", ["say:100000:snow ", "say:1:thaw"]),
  checksum("toys/checksum", "tinsel\n", false),
  scripted("workshop", "Lone", ["wait:20:slow", "say:1:quick"]),
];

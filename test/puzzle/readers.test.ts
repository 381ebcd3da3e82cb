import { expect, test } from "vitest";
import { call } from "./library.js";

const command = (text, steps) => ["read", encodeURIComponent(text), steps];

const READINGS = [
  [
    "0 007\t2147483647",
    "unsigned spaces unsigned spaces unsigned endLine expectEnd",
    "0|7|2147483647",
  ],
  ["-2147483648+5-0", "signed signed signed", "-2147483648|5|0"],
  ["00000000000000000000012", "unsigned", "12"],
  [
    "999999999 1000000000 4294967296",
    "unsigned64 spaces unsigned64 spaces unsigned64",
    "999999999|1000000000|4294967296",
  ],
  [
    "123456789012345678 -1234567890123",
    "unsigned64 spaces signed64",
    "123456789012345678|-1234567890123",
  ],
  [
    "9223372036854775807-9223372036854775808",
    "unsigned64 signed64",
    "9223372036854775807|-9223372036854775808",
  ],
  ["-9223372036854775808 +4", "toInteger spaces toInteger", "-9223372036854775808|4"],
  ["turn on", "acceptText turn%20off acceptText turn%20on acceptText x", "false|true|false"],
  ["ab_1:é! <", "word token spaces oneOf ^>v<", "ab_1|:é!|3"],
  ["ab cd ab", "name spaces name spaces name", "0|1|0"],
  ["één\n\nthree", "linesLeft restOfLine endLine linesLeft", "3|één|1"],
  [`${"x".repeat(23)}🎄 and more`, "quote", `"${"x".repeat(23)}..."`],
  [
    "top\n.#.\n#.S\n\nend",
    "restOfLine grid 2 endLine word",
    "top|3x2, 2 walls, S at 2,1 on line 3|end",
  ],
  ["####.#...\n#....#...\n###..#...\n#....#...\n#....#...\n####.####", "letters", "EL"],
  ["####\n#...\n###.\n#...\n#...\n###.", "letters", "null"],
];

test("scanners and grids read what is there", async () => {
  const lines = await call(READINGS.map(([text, steps]) => command(text, steps)));
  const results = lines.map((line) => line.split(" ").map(decodeURIComponent).join("|"));
  expect(results).toEqual(READINGS.map(([, , expected]) => expected));
});

test.each([
  ["1\n-2", "unsigned endLine unsigned", 2, 'expected a number, found "-"'],
  ["2147483648", "unsigned", 1, "expected a number from 0 to 2147483647, found 2147483648"],
  ["-10", "within -9 9", 1, "expected a number from -9 to 9, found -10"],
  ["9223372036854775808", "signed64", 1, "found 9223372036854775808"],
  ["18446744073709551617", "unsigned64", 1, "found 18446744073709551617"],
  ["9".repeat(40), "unsigned64", 1, "found a much longer one"],
  ["18446744073709551617", "toInteger", 1, "found 18446744073709551617"],
  ["12x", "toInteger", 1, 'expected a number, found "12x"'],
  ["-", "toInteger", 1, 'expected a number, found "-"'],
  ["1", "unsigned endLine unsigned", 1, "expected a number, found the end of the input"],
  ["1", "unsigned endLine spaces", 1, "expected a space, found the end of the input"],
  [
    "a\nmove é",
    "restOfLine expectText move%201",
    2,
    'expected "move 1", found a character outside',
  ],
  ["a\nb", "restOfLine expectEnd", 2, 'expected the end of the input, found "b"'],
  ["top\nS.\n.x", "restOfLine grid 1", 3, 'expected one of ".#S", found "x"'],
  ["S.\n...", "grid 1", 2, "expected a row of 2 cells, found 3"],
  ["S.\n.S", "grid 1", 2, 'the grid has a second "S"'],
])("%j read by %s is an input error on line %d", async (text, steps, line, message) => {
  await expect(call([command(text, steps)], "node")).rejects.toMatchObject({
    kind: "input",
    line,
    message: expect.stringContaining(message),
  });
});

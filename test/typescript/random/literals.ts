// Constants, most of them where one representation of a number gives way to another.

const EDGES = [15, 16, 26, 29, 30, 30, 30, 31, 31, 31, 32, 32, 51, 51, 52, 53, 53, 63, 64];
const ODDITIES = [
  "-0",
  "-0",
  "NaN",
  "Infinity",
  "-Infinity",
  "0.5",
  "-1.5",
  "0.1",
  "1e21",
  "5e-324",
];
const MODULI = [2, 3, 7, 10, 256, 1000, 65536, 16777216, 1000000007, 2147483647, 4294967296];
const TEXTS = [
  "",
  "0",
  "7",
  "-3",
  "1.5",
  " 12 ",
  "1e3",
  "0x1f",
  "a",
  "ab",
  "é",
  "€5",
  "2147483648",
];
const OTHERS = ["undefined", "undefined", "null", "true", "false", "[]", "[4]", "{}", "WRAPPED"];

const spell = (number) => (number < 0 ? `(${number})` : `${number}`);

export function smallLiteral(dice) {
  return spell(dice.chance(75) ? dice.below(5) : dice.below(41) - 8);
}

/** Within 2 of a power of two, up to 2 to the power of `limit`. */
export function edgeLiteral(dice, limit = 64) {
  const edge = 2 ** dice.pick(EDGES.filter((exponent) => exponent <= limit));
  return spell((edge + dice.below(5) - 2) * (dice.chance(30) ? -1 : 1));
}

export function integerLiteral(dice) {
  return dice.chance(65) ? smallLiteral(dice) : edgeLiteral(dice, 31);
}

export function numberLiteral(dice) {
  return dice.choose(
    [8, () => smallLiteral(dice)],
    [8, () => edgeLiteral(dice)],
    [2, () => `${dice.below(2 ** dice.below(32))}`],
    [1, () => modulusLiteral(dice)],
    [2, () => `(${dice.pick(ODDITIES)})`],
  );
}

export function modulusLiteral(dice) {
  return spell(dice.pick(MODULI) * (dice.chance(10) ? -1 : 1));
}

export function textLiteral(dice) {
  return JSON.stringify(dice.pick(TEXTS));
}

export function otherLiteral(dice) {
  return `(${dice.pick(OTHERS)})`;
}

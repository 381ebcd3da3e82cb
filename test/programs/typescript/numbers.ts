// Numbers to and from text, and the functions of Math.
// biome-ignore-all lint/suspicious/noGlobalIsFinite: it is tested.

function show(action) {
  try {
    console.log(`${action()}`);
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}

const signed = (x) => (Object.is(x, -0) ? "-0" : `${x}`);

let state = 20241201;
function below(limit) {
  state = (Math.imul(state, 1103515245) + 12345) >>> 0;
  return (state >>> 8) % limit;
}

/** Up to 20 digits, with the point up to `reach` places away. */
function numeral(reach) {
  const digits = `${below(1e7)}${below(1e7)}${below(1e6)}`.slice(0, 1 + below(20));
  return `${below(3) ? "" : "-"}.${digits}e${below(2 * reach + 1) - reach}`;
}

/** One line stands for many results. */
function digest(name, count, make) {
  let hash = 0;
  for (let i = 0; i < count; i++) {
    const text = make();
    for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) | 0;
  }
  console.log(`${name} ${hash}`);
}

const edges = [0, -0, 1, -1, 0.5, -0.5, 2.5, -2.5, 0.49999999999999994, 1.005, 99.5, 1e-7, 1e-6];
edges.push(2 ** 30, -(2 ** 31), 2 ** 51, 2 ** 53, 1e21, 1e23, 5e-324, Number.MAX_VALUE);
edges.push(NaN, Infinity, -Infinity);
for (const x of edges) {
  show(() => [
    x,
    x.toFixed(2),
    x.toFixed(),
    x.toPrecision(2),
    x.toExponential(),
    x.toExponential(1),
  ]);
  show(() => [x.toString(36).slice(0, 40), x.toLocaleString("en-US").slice(0, 40)]);
  show(() => [Number.isInteger(x), Number.isSafeInteger(x), Number.isFinite(x), Number.isNaN(x)]);
}

const texts = [
  "",
  " ",
  "-",
  "-0",
  "+7",
  "007",
  "123456789",
  "-123456789012345",
  "1234567890123456",
];
texts.push(
  "9007199254740993",
  "9007199254740993.0000000001",
  " \n12\t\u2028",
  "1 2",
  "12px",
  "1_0",
);
texts.push(
  ".",
  "5.",
  ".5e",
  "1e+",
  "1E-2x",
  "1e309",
  "2.4703282292062327e-324",
  "2.5e-324",
  "0e999",
);
texts.push("0x1F", "-0x1f", "0b101", "0o17", "0x", "0x20000000000001", "-Infinity", "Infinityx");
for (const text of texts) {
  const read = [
    Number(text),
    parseFloat(text),
    parseInt(text),
    parseInt(text, 16),
    parseInt(text, 36),
  ];
  show(() => read.map(signed));
}
show(() => [Number(), Number(undefined), Number(null), Number([]), Number(true), Number([" 4 "])]);
show(() => [["1", "1", "11"].map(parseInt), parseInt("1", 37), isNaN("x"), isFinite("1")]);
show(() => [typeof new Number("3"), new Number("3") + 1, Number.parseFloat === parseFloat]);
show(() => (1).toFixed(101));
show(() => (1).toPrecision(0));
show(() => (1).toExponential(-1));
show(() => (1).toString(1));
show(() => Number.prototype.valueOf.call("1"));
show(() => (1234.5).toLocaleString("en-US", { minimumFractionDigits: 2, useGrouping: false }));
show(() => (9.995).toLocaleString("en-US", { maximumFractionDigits: 2, minimumIntegerDigits: 4 }));

digest("round trip", 60, () => `${Number(numeral(330))}`);
digest("usual numbers", 200, () => `${Number(numeral(22))}`);
digest("toFixed", 60, () => Number(numeral(12)).toFixed(below(25)));
digest("toPrecision", 60, () => Number(numeral(25)).toPrecision(1 + below(25)));
digest("toString", 60, () => Number(numeral(20)).toString(2 + below(35)));
digest("toLocaleString", 60, () => Number(numeral(10)).toLocaleString("en-US"));
digest(
  "parseInt",
  60,
  () => `${parseInt(`${below(1e7)}${below(1e7)}${below(1e7)}`, 2 + below(35))}`,
);

const { abs, acos, acosh, asin, asinh, atan, atanh, cbrt, ceil, clz32, cos, cosh, exp } = Math;
const { expm1, floor, fround, log, log10, log1p, log2, round, sign, sin, sinh, sqrt } = Math;
const functions = [abs, acos, acosh, asin, asinh, atan, atanh, cbrt, ceil, clz32, cos, cosh, exp];
functions.push(expm1, floor, fround, log, log10, log1p, log2, round, sign, sin, sinh, sqrt);
functions.push(Math.tan, Math.tanh, Math.trunc);
const real = () => (below(2 ** 24) - 2 ** 22) / 3 / 2 ** (12 + below(14));
for (const compute of functions) {
  let next = 0;
  digest(compute.name, edges.length + 30, () => signed(compute(edges[next++] ?? real())));
}
digest("atan2", 30, () => `${Math.atan2(real(), real())}`);
digest("hypot", 30, () => `${Math.hypot(real(), real(), real())}`);
// Versions of Node disagree on the last bit of a power that is not exact.
digest("pow", 40, () => (Math.abs(real()) ** (real() % 40)).toPrecision(10));
for (const base of [0, -0, -1, -2, 0.5, 3, NaN, -Infinity]) {
  show(() => [0, 1, -1, 2, 33, -Infinity, NaN].map((exponent) => signed(base ** exponent)));
}
show(() => [10 ** 15, 2 ** 53, 2 ** 1023, 2 ** -1074, (-8) ** (1 / 3), Math.pow(9, 0.5)]);
show(() => [
  Math.max(),
  Math.min(),
  Math.max(1, "7", 3),
  Math.min(1, NaN, 0),
  Math.max(...[2, 0.5]),
]);
show(() =>
  [Math.max(-0, 0, -0), Math.min(0, -0, 0), Math.hypot(), Math.hypot(NaN, -Infinity)].map(signed),
);
show(() => [Math.imul(2 ** 31, 3), Math.PI, Math.E, Math.SQRT2, Math, Math.random() < 1]);

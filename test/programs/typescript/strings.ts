// Every method of strings, on narrow, wide, long and empty text, with awkward arguments.

function show(label, action) {
  try {
    console.log(label, JSON.stringify(action()));
  } catch (error) {
    console.log(label, `${error.name}: ${error.message}`);
  }
}

/** Long tables are printed as one number. */
function digest(values) {
  let hash = 0;
  const text = JSON.stringify(values);
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) | 0;
  return hash;
}

const texts = ["", "a", "a,b,,c,", " \t pad\u00a0\n", "déjà vu", "€1 😀,\ud800 x"];
const positions = [undefined, null, Number.NaN, -Infinity, -9, -1, -0.5, 0, 1.9, "2", 5, 2 ** 40];
const needles = ["", "a", ",", ",,", "vu", "😀", "\ud83d", "missing needle", undefined];
const each = (as, bs, action) =>
  digest(texts.map((text) => as.map((a) => bs.map((b) => action(text, a, b)))));

show("slice", () => each(positions, positions, (text, a, b) => text.slice(a, b)));
show("substring", () => each(positions, positions, (text, a, b) => text.substring(a, b)));
show("substr", () => each(positions, positions, (text, a, b) => text.substr(a, b)));
show("at", () => each(positions, [0], (text, a) => [text.at(a), text.charAt(a)]));
show("codes", () => each(positions, [0], (text, a) => [text.charCodeAt(a), text.codePointAt(a)]));
show("indexOf", () => each(needles, positions, (text, a, b) => text.indexOf(a, b)));
show("lastIndexOf", () => each(needles, positions, (text, a, b) => text.lastIndexOf(a, b)));
show("includes", () => each(needles, positions, (text, a, b) => text.includes(a, b)));
show("startsWith", () => each(needles, positions, (text, a, b) => text.startsWith(a, b)));
show("endsWith", () => each(needles, positions, (text, a, b) => text.endsWith(a, b)));
show("split", () => each(needles, positions, (text, a, b) => text.split(a, b)));
show("pad", () => each([-1, 1, 12], needles, (t, a, b) => [t.padStart(a, b), t.padEnd(a, b)]));

const replacements = ["", "€", "[$&|$`|$'|$$|$1|$<a>|$]", (match, at) => `${match}@${at}`];
show("replace", () => each(needles, replacements, (text, a, b) => text.replace(a, b)));
show("replaceAll", () => each(needles, replacements, (text, a, b) => text.replaceAll(a, b)));

for (const text of texts) {
  show("trim", () => [text.trim(), text.trimStart(), text.trimEnd()]);
  show("points", () => [[...text], text.isWellFormed(), text.toWellFormed()]);
  show("repeat", () => [text.repeat(0), text.repeat(1), text.repeat(3.5), text.concat(1, null)]);
}

const long = Array.from({ length: 300 }, (_, i) => i * i).join(", ");
show("long", () => digest([long.split(", "), long.slice(100).split(",", 70), long.split("")]));
show("single", () => ["ab".slice(1) === "b", "".padEnd(1, "x") === "x", "€a".slice(1) === "a"]);

const latin1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
const alphabets = String.fromCharCode(
  ...Array.from({ length: 0x49 }, (_, i) => 0x100 + i),
  ...Array.from({ length: 0x36 }, (_, i) => 0x14a + i),
  ...Array.from({ length: 0x60 }, (_, i) => 0x400 + i),
);
for (const text of [latin1.join(""), alphabets]) {
  show("case", () => digest([text.toUpperCase(), text.toLowerCase()]));
}
show("Greek", () => ["ΟΔΟΣ Σ ΑΣ. ΑΣ'Α".toLowerCase(), "οδός █ 😀 straße".toUpperCase()]);
for (const form of ["NFC", "NFD", "NFKC", "NFKD", "other"]) {
  show(form, () => digest(`${latin1.join("")}e\u0301`.normalize(form)));
}
show("order", () => digest(latin1.toSorted((a, b) => a.localeCompare(b))));
const words = ["a10", "A2", "a02", "ab", "Ab", "áb", "æ", "af", "ß", "ss", "St", "_", "1", "", "a"];
for (const options of [undefined, { numeric: true }, { sensitivity: "base" }]) {
  show("words", () => words.toSorted((a, b) => a.localeCompare(b, undefined, options)));
}

show("String", () => [String(), String(undefined), String(Symbol("s")), String([1, [2]])]);
show("wrapper", () => [typeof new String("ab"), new String("ab").length, `${new String(1)}`]);
show("from", () => [String.fromCharCode(65, 0x10042), String.fromCodePoint(0x1f600, 97)]);
show("raw", () => String.raw`a\n${1}b${2}`);
show("receiver", () => String.prototype.slice.call(12345, 1, 3));
show("null", () => String.prototype.includes.call(null, "a"));
show("count", () => "a".repeat(-1));
show("length", () => "ab".repeat(2 ** 30));
show("point", () => String.fromCodePoint(1.5));
show("protocol", () => "abc".split({ [Symbol.split]: (text, limit) => [text, limit] }, 2));

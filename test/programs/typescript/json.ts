// JSON, and the functions that encode text.

function show(action) {
  try {
    console.log(JSON.stringify(action()));
  } catch (error) {
    // Nodes after 20 add the line and the column.
    console.log(`${error.name}: ${error.message.split(" (line")[0]}`);
  }
}

const texts = [
  ' [1, -0, 2.5e3, 1E-2, 12345678901, -1073741825, true, false, null, [], {}, [[]], ""] ',
  '{"b": 1, "2": 2, "a": {"__proto__": 3}, "b": 4}',
  '"\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\u20AC\\ud800 😀"',
  ...["", "[1,", "[1 2]", "[1,]", "{a}", '{"a" 1}', '{"a":1,}', '{"a":1 "b"}', "1 1", "01", "-"],
  ...["1.", "1e", '"a', '"\n"', '"\\x"', '"\\u12g4"', "tru", "nul1", "undefined"],
  ...["x234567890123456789012345", "[1,2,3,4,5,6,7,8,9,10,11,x]", "[1,2,3,4,5,6,x,8,9,10,11,12]"],
];
for (const text of texts) show(() => JSON.parse(text));
show(() => [1 / JSON.parse("-0") < 0, JSON.parse('{"1":2}')[1], JSON.parse('"a"') === "a"]);
show(() =>
  JSON.parse('{"a":[1,2],"b":3}', (key, value) =>
    key === "b" ? undefined : typeof value === "number" ? key + value : value,
  ),
);

const value = {
  numbers: [0.1, -0, Number.NaN, Infinity, 2 ** 53, 1e21],
  missing: [undefined, () => 1, Symbol("s"), new Array(1)],
  skipped: undefined,
  wrapped: [Object(1), Object("s"), Object(false)],
  custom: { toJSON: (key) => `at ${key}` },
  empty: [{}, [], new Set([1])],
  7: "\x01\x7f\udc00",
};
for (const space of [undefined, 1, 20, "-+"]) console.log(JSON.stringify(value, null, space));
console.log(JSON.stringify(value, ["custom", 7, "7", "absent"]));
console.log(JSON.stringify(value, (key, item) => (key.length > 6 ? typeof item : item)));
console.log(JSON.stringify(undefined), JSON.stringify(null), JSON.stringify("a"));

class Link {
  next = [];
}
for (const length of [0, 1, 2]) {
  const first = new Link();
  let last = first;
  for (let i = 0; i < length; i++) last = last.next[0] = new Link();
  last.next = first;
  show(() => ({ first }));
}

for (const text of ["a b&c=d/é?€😀#*", "\ud800"]) {
  show(() => [encodeURIComponent(text), encodeURI(text)]);
  show(() => [escape(text), unescape(`${escape(text)}%u12%`)]);
}
for (const text of ["%41%2f%c3%A9%E2%82%AC%F0%9F%98%80", "%", "%C0%80", "%E2%82", "%ED%A0%80"]) {
  show(() => [decodeURIComponent(text), decodeURI(text)]);
}
for (const text of ["", "a", "ab", "abc", "ÿ\0é!", "€"]) show(() => [btoa(text), atob(btoa(text))]);
for (const text of [" YW\nI", "Y", "Y*=="]) show(() => atob(text));

// Regular expressions, each as a literal and as built at run time.

function show(label, action) {
  try {
    console.log(label, JSON.stringify(action()));
  } catch (error) {
    console.log(label, `${error.name}: ${error.message}`);
  }
}

const details = (match) => match && [[...match], match.index, match.groups, match.indices];

const cases = [
  [/-?\d+/g, "x=-12, y=7"],
  [/mul\((?<a>\d{1,3}),(?<b>\d{1,3})\)|do(?:n't)?\(\)/g, "mul(1,22)mul(1234,5)don't()do()"],
  [/(?=(one|two|eight))/g, "eightwone"],
  [/^(\d+)\1+$/, "121212"],
  [/(z)((a+)?(b+)?(c))*/, "zaacbbbcac"],
  [/(a*)*|b/g, "baab"],
  [/(?:a|ab)(?:c|bcd){1,2}?(d*)$/, "abcdcd"],
  [/(a|b*?){2,3}c/, "abbc"],
  [/<.+?>|\s*/gs, "<a\n> <b>"],
  [/^\w+$/gm, "ab\ncd e\nf"],
  [/\b\w|\B-/g, "to be-- or"],
  [/(?<=(\d+)(\d+))$/, "1053"],
  [/(?<!\$)\b\d+(?!%)/g, "$10 20% 30"],
  [/(?<=\1(a))b/d, "aab"],
  // biome-ignore lint/suspicious/noUselessRegexBackrefs: a failed look leaves no capture.
  [/(?!(a)b)(\w)\1/, "abac"],
  [/(?<quote>['"]).*?\k<quote>/dg, `'a"b' "c"`],
  [/[^a-cé]+|(é)\1/gi, "ABxyÉéz"],
  [/[\w-]k\W/giu, "ſ\u212a!"],
  [/.{2}|/gu, "😀a😀\ud800😀"],
  [/.*(.)/u, "a😀😀"],
  [/(?<=😀)[^x]/gu, "😀😁😀x"],
  [/\ud83d./g, "😀😁"],
  [/\x41\u0042\cJ[\b]\0\/]/, "AB\n\b\0/]"],
  [/a|b/y, "ab"],
  [/(,)|;/g, "a,b;c"],
  [/(?:)/g, "ab"],
];

for (const [literal, text] of cases) {
  const built = new RegExp(`${literal.source}(?:)`, literal.flags);
  const results = [literal, built].map((regexp) =>
    JSON.stringify([
      [details(regexp.exec(text)), regexp.lastIndex, regexp.test(text), regexp.lastIndex],
      [text.match(regexp), text.search(regexp), text.split(regexp), text.split(regexp, 2)],
      text.replace(regexp, "[$&$1$02$<a>$']"),
      text.replace(regexp, (...given) => given.length),
      regexp.global && [...text.matchAll(regexp)].map(details),
    ]),
  );
  console.log(`${literal}`, results[0], results[0] === results[1]);
}

show("properties", () => "aÉ1 βγ😀".match(/\p{Lu}|\p{Script=Greek}+|\p{Emoji_Presentation}/gu));
show("set operations", () => "abcde".match(/[[a-z]--[aeiou]]+/gv));
show("long", () => /^(?:ab|(c))*$/.exec("abc".repeat(2000))?.[0].length);
show("nested", () => {
  const digit = /\d/g;
  return "1a2".replace(digit, (found) => `${found}${found}`.replace(digit, "<$&>"));
});
show("latest", () => [/(\d)(x)?(\w)/.test("a1bc"), RegExp.$1, RegExp.$2, RegExp.rightContext]);
show("strings", () => ["a.b".match(".b")?.index, "abab".search("b"), [..."aa".matchAll("a")]]);
show("source", () => ["", "/[/]\\/", "\n"].map((source) => `${new RegExp(source, "yg")}`));
show("flags", () => [/a/dgimsuy.flags, /a/i.ignoreCase, /a/.sticky, new RegExp(/a/g, "m").flags]);
show("subclass", () => new (class extends RegExp {})("b+").exec("abb"));
show("not global", () => "a".replaceAll(/a/, ""));
show("not a string", () => "a".startsWith(/a/));

const sources = ["(", ")", "[a", "*", "a**", "a{2,1}", "[b-a]", "\\", "(?<a>)(?<a>)", "(?<1>)"];
for (const source of [...sources, "(?<a>)\\k<b>", "\\8\\1", "{,}", "\\u{61}", "[\\d-a]", "\\c"]) {
  for (const flags of ["", "u"]) show(source, () => new RegExp(source, flags).test("8\x01{,}-a"));
}
for (const flags of ["gg", "x", "uv"]) show(flags, () => new RegExp(sources[0], flags));

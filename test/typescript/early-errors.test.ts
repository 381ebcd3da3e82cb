// What Node rejects before it runs a file is refused at the same line, in the same words.

import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { desugar } from "../../tools/toolchain/typescript/desugar/index.js";

function verdictOfNode(text, type) {
  const options = { input: text, encoding: "utf8" };
  const { stderr } = spawnSync(process.execPath, ["--check", `--input-type=${type}`], options);
  const found = /\[stdin\]:(\d+)[\s\S]*^(SyntaxError: .*)/m.exec(stderr);
  return found ? `${found[1]} ${found[2]}` : "accepted";
}

function desugarText(text, id) {
  return desugar({ id, name: id, path: id, role: "user", text, isTypeScript: id.endsWith("ts") });
}

function ourVerdict(text, id) {
  try {
    desugarText(text, id);
    return "accepted";
  } catch (error) {
    return `${error.place.line} ${error.message}`;
  }
}

test.each([
  ["commonjs", "a.cjs", "class A {\n  constructor() {}\n  constructor() {}\n}"],
  ["commonjs", "a.cjs", "#!/usr/bin/env node\nfunction f(a, a) {}\nreturn;"],
  ["module", "a.ts", 'import {\n  b,\n} from "b";\n\nb();\nexport function f(a, a) {}'],
  ["module", "a.mjs", "export default function () {}\n[import.meta.url];\nawait {};"],
])("%s in %s: %j", (type, id, text) => {
  expect(ourVerdict(text, id)).toBe(verdictOfNode(text, type));
});

test("a file with no imports may await what is in brackets", () => {
  expect(desugarText("await (async () => {})();", "a.ts").kind).toBe("module");
});

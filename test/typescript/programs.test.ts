// Each script at the top of test/programs/typescript prints what it prints in Node. The build that
// collects at every allocation runs on Node's Wasm, which is quick enough for it.

import { readdirSync } from "node:fs";
import { describe, test } from "vitest";
import { expectSameAsNode, NEWER_NODE, programPath } from "./oracle.js";

const names = readdirSync(programPath("")).filter((name) => /\.[cm]?[jt]s$/.test(name));

for (const name of names) {
  const isNewer = name.startsWith("newer-");
  const node = isNewer ? NEWER_NODE : undefined;
  describe.skipIf(isNewer && !NEWER_NODE)(name, () => {
    test("on the DS", () => expectSameAsNode(programPath(name), { node }));
    test("collecting at every allocation", () =>
      expectSameAsNode(programPath(name), { node, on: "node", gcStress: "always" }));
  });
}

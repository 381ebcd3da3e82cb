import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/23";

testSample(puzzle, "9", "el,fi,iv,to,yu");

testRefusal(puzzle, "a long name", "ab-cd\nabc-de\n", 2, /expected "-"/);
testRefusal(puzzle, "a capital", "ab-cd\nab-De\n", 2, /two small letters/);
testRefusal(puzzle, "a link to itself", "ab-cd\ncd-cd\n", 2, /"cd" is linked to itself/);

const name = fc.constantFrom(..."aa at bq kt mm sz ta tm tz ua wt zz".split(" "));
const link = fc.tuple(name, name).filter(([a, b]) => a !== b);
const networks = fc
  .array(link, { minLength: 1, maxLength: 120, size: "max" })
  .map((links) => links.map((ends) => ends.join("-")).join("\n"));

testAgainstBruteForce(puzzle, networks, (text) => {
  const links = new Set(text.split("\n"));
  const linked = (a, b) => links.has(`${a}-${b}`) || links.has(`${b}-${a}`);
  const cliques = [[]];
  for (const computer of [...new Set(text.split(/[-\n]/))].sort()) {
    const joined = cliques.filter((clique) => clique.every((other) => linked(computer, other)));
    cliques.push(...joined.map((clique) => [...clique, computer]));
  }
  const ofSize = (size) => cliques.filter((clique) => clique.length === size);
  return [
    ofSize(3).filter((clique) => clique.some((computer) => computer[0] === "t")).length,
    ofSize(Math.max(...cliques.map((clique) => clique.length)))
      .map(String)
      .sort()[0],
  ];
});

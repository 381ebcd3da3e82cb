import fc from "fast-check";
import { expect, test } from "vitest";
import { packagePath } from "../../../tools/base/paths.js";
import { runSolver } from "../../../tools/test/index.js";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "classic/cipher";

testSample(
  puzzle,
  "FMRL QP NVQWV EAM GJIP TB 8.",
  "1f 3b 11 85 81 11 a8 ad ac 8d 11 a2 aa 8f 11 82 81 87 8f 8b 11 a8 8d 11 a2 aa a2 af",
);

testAnswers(
  puzzle,
  "takes a key in either case",
  "CoMPuTeR\nHello world!\n",
  "JSXAI PSINR!",
  "10 8e a0 8c 8c ab 11 80 aa 8b 8f ac",
);
testRefusal(puzzle, "a text with no key", "\nHello\n", 2, /a line of text after the key/);
testRefusal(puzzle, "a key with a digit", "k3y\nHello\n", 1, /letters from A to Z, found "k3y"/);
testRefusal(puzzle, "a key alone", "key\n", 1, /a line of text/);
testRefusal(puzzle, "a third line", "key\nHello\nworld\n", 3, /the end of the input/);

const key = fc.stringMatching(/^[a-zA-Z]{1,9}$/);
const text = fc
  .string({ unit: fc.constantFrom(..."abmnyzABYZ@[`{ 09é€🎄"), maxLength: 60, size: "max" })
  .map((start) => `${start}.`);
const upperCase = (plain) => plain.replace(/[a-z]/g, (letter) => letter.toUpperCase());

function bruteForce(input) {
  const [secret, plain] = upperCase(input).split("\n");
  const vigenere = (letters) => {
    let used = 0;
    return letters.replace(/[A-Z]/g, (letter) => {
      const sum = letter.charCodeAt(0) - 65 + secret.charCodeAt(used++ % secret.length) - 65;
      return String.fromCharCode(65 + (sum % 26));
    });
  };
  const hex = [...Buffer.from(vigenere([...plain].reverse().join("")))].map((byte) => {
    const [a, b, c, d] = byte.toString(2).padStart(8, "0");
    const high = Number(`0b${b}${a}${d}${c}`);
    return high.toString(16) + (high ^ (byte % 16)).toString(16);
  });
  return [vigenere(plain), hex.join(" ")];
}

const messages = fc.tuple(key, text).map((lines) => lines.join("\n"));
testAgainstBruteForce(puzzle, messages, bruteForce, 15);

test(`${puzzle} decrypts what it has encrypted`, async () => {
  const decrypter = packagePath("test/programs/puzzle/cipher.ts");
  const inverts = fc.asyncProperty(key, text, async (secret, plain) => {
    const { part2: hex } = await runSolver(puzzle, `${secret}\n${plain}`, { on: "node" });
    const { part1: decrypted } = await runSolver(decrypter, `${secret}\n${hex}`, { on: "node" });
    expect(decrypted).toBe(upperCase(plain));
  });
  await fc.assert(inverts, { seed: 1225, numRuns: 15, endOnFailure: true });
});

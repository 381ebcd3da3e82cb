import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/22";

function bruteForce(text) {
  const mix = (secret, value) => ((secret ^ value) >>> 0) % 2 ** 24;
  const bananas = new Map();
  let sum = 0;
  for (let secret of text.split("\n").map(Number)) {
    const changes = [];
    const sold = new Set();
    for (let step = 0; step < 2000; step++) {
      const before = secret % 10;
      secret = mix(secret, secret * 64);
      secret = mix(secret, Math.floor(secret / 32));
      secret = mix(secret, secret * 2048);
      changes.push((secret % 10) - before);
      const run = changes.slice(-4).join();
      if (changes.length < 4 || sold.has(run)) continue;
      sold.add(run);
      bananas.set(run, (bananas.get(run) ?? 0) + (secret % 10));
    }
    sum += secret;
  }
  return [sum, Math.max(...bananas.values())];
}

testSample(puzzle, "102438974", "40");

// The buyers of secret 0 never pay. They bring the last buyer's tag round to the first one's.
const [twiceSum, twiceBest] = bruteForce("77\n77").map(String);
const crowd = `77\n${"0\n".repeat(4094)}77\n`;
testAnswers(puzzle, "tells thousands of buyers apart", crowd, twiceSum, twiceBest);

testRefusal(puzzle, "a secret past 24 bits", "5\n16777216\n", 2, /found 16777216/);
testRefusal(puzzle, "two secrets on a line", "5\n6 7\n", 2, /end of the line/);

const buyers = fc.array(fc.nat(2 ** 24 - 1), { minLength: 1 }).map((list) => list.join("\n"));

testAgainstBruteForce(puzzle, buyers, bruteForce, 12);

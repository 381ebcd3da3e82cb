import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/07";

testSample(puzzle, "145930", "13350000");

testRefusal(puzzle, "an unknown command", "$ cd /\n$ rm a\n", 2, /expected "cd" or "ls"/);
testRefusal(puzzle, "a file with no name", "$ cd /\n$ ls\n12\n", 3, /expected a space/);
testRefusal(puzzle, "a directory of unknown size", "$ cd /\n$ ls\ndir a\n", 3, /never listed/);
testRefusal(puzzle, "a missing directory", "$ ls\n1 a\n$ cd b\n$ ls\n", 3, /"b" is not in/);
testNoPart2(puzzle, "an overfull disk", "$ ls\n40000000 a\n40000000 b\n", "0", /exceed the disk/);

const size = fc.oneof(fc.nat(60_000), fc.constant(100_000), fc.nat(2_000_000));
const directory = (depth) =>
  fc.record({
    files: fc.array(size, { maxLength: 2 }),
    children: depth === 0 ? fc.constant([]) : fc.array(directory(depth - 1), { maxLength: 2 }),
    listsAgain: fc.boolean(),
    leavesByRoot: fc.boolean(),
  });

/** Names repeat from one directory to the next. */
function explore({ files, children, listsAgain }, path) {
  const listing = [
    "$ ls",
    ...children.map((_, index) => `dir d${index}`),
    ...files.map((bytes, index) => `${bytes} f${index}.txt`),
  ];
  const visits = children.flatMap((child, index) => {
    const enter = `$ cd d${index}`;
    const leave = child.leavesByRoot ? ["$ cd /", ...path] : ["$ cd .."];
    return [enter, ...explore(child, [...path, enter]), ...leave];
  });
  return [...listing, ...visits, ...(listsAgain ? listing : [])];
}

const logs = directory(3).map((root) =>
  ["$ cd /", ...explore({ ...root, files: [39_000_000] }, [])].join("\n"),
);

testAgainstBruteForce(puzzle, logs, (text) => {
  const files = new Map();
  const directories = new Set(["/"]);
  let path = "/";
  for (const [first, second, third] of text.split("\n").map((line) => line.split(" "))) {
    if (third === "/") path = "/";
    else if (third === "..") path = path.replace(/[^/]+\/$/, "");
    else if (third) path += `${third}/`;
    else if (first === "dir") directories.add(`${path}${second}/`);
    else if (first !== "$") files.set(path + second, Number(first));
  }
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const sizes = [...directories].map((prefix) =>
    sum([...files].map(([name, bytes]) => (name.startsWith(prefix) ? bytes : 0))),
  );
  return [
    sum(sizes.filter((bytes) => bytes <= 100_000)),
    Math.min(...sizes.filter((bytes) => sizes[0] - bytes <= 40_000_000)),
  ];
});

// Reads standard input through streams and readline, and files that it has written in other ways.

import fs, { createReadStream, readFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { createInterface } from "node:readline";

const show = (label, value) => console.log(label, JSON.stringify(value));

let text = "";
process.stdin.on("data", (chunk) => {
  text += chunk;
});
for await (const line of createInterface({ input: process.stdin })) show("line", line);
show("chunks", text);

const copy = new URL("copy.tmp", import.meta.url);
await writeFile(copy, text);
fs.appendFileSync(copy, "\nmore");
show("sync", readFileSync(copy, "utf8"));
show("bytes", [...readFileSync(copy)]);
show("promise", await readFile(copy, { encoding: "utf-8" }));
show("exists", [fs.existsSync(copy), fs.statSync(copy).size]);
for await (const chunk of createReadStream(copy, "utf8")) show("chunk", chunk);

fs.readFile(copy, "utf8", (error, contents) => {
  show("callback", [error, contents]);
  createInterface({ input: createReadStream(copy) })
    .on("line", (line) => show("event", line))
    .on("close", () => fs.writeSync(1, "closed"));
});

// Reads its input, and keeps notes on the SD card.

import fs from "node:fs";

const NOTES = "/sd/notes/today";

console.log(JSON.stringify(fs.readFileSync(0, "utf8")));
for (const attempt of [() => fs.mkdirSync(NOTES), () => fs.readFileSync("/sd/none.txt", "utf8")]) {
  try {
    attempt();
  } catch (error) {
    console.log(error.code);
  }
}
fs.mkdirSync(NOTES, { recursive: true });
fs.writeFileSync(`${NOTES}/b é.txt`, fs.readFileSync("/sd/old.txt", "utf8"));
fs.appendFileSync(`${NOTES}/b é.txt`, " and new");
fs.writeFileSync(`${NOTES}/a.txt`, "");
console.log(fs.readdirSync(NOTES).join(), fs.statSync(NOTES).isDirectory());
console.log(fs.existsSync("/sd/old.txt"), fs.existsSync("/sd/none.txt"));

// Lets `npm start` and `npm test` work in a fresh clone, by installing first if that is needed.

import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const changed = (path) =>
  statSync(new URL(path, import.meta.url), { throwIfNoEntry: false })?.mtimeMs;
const installed = changed("../node_modules/.package-lock.json") ?? 0;

if (installed < changed("../package-lock.json")) {
  const npm = [process.env.npm_execpath, "ci", "--include=dev"];
  const { status } = spawnSync(process.execPath, npm, { stdio: ["ignore", 2, 2] });
  process.exitCode = status ?? 1;
}

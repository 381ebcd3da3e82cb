// Keeps a benchmark's table in a Markdown page up to date, and leaves the rest of the page alone.

import { existsSync, readFileSync } from "node:fs";
import { writeWhole } from "../../base/cache.js";
import type { Table } from "./tables.js";

export function markdownTable({ rows, textColumns }: Table): string {
  const [heading, ...body] = rows.map((row) =>
    row.map((cell) => cell.replace(/[\\|<*_`[]/g, "\\$&")),
  );
  const rule = heading.map((_, column) => (textColumns.includes(column) ? "---" : "--:"));
  return [heading, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Replaces what lies between the section's two comments, or adds the section at the end. */
export function writeSection(path: string, name: string, text: string): void {
  const [open, close] = [`<!-- ${name}: written by tinsel bench -->`, `<!-- end of ${name} -->`];
  const section = `${open}\n\n${text}\n\n${close}`;
  const page = existsSync(path) ? readFileSync(path, "utf8") : "";
  const start = page.indexOf(open);
  const end = page.indexOf(close, start);
  const updated =
    start < 0 || end < 0
      ? `${page}${page ? "\n" : ""}${section}\n`
      : page.slice(0, start) + section + page.slice(end + close.length);
  writeWhole(path, updated);
}

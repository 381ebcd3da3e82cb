// The modules that src/js/node stands in for, and why the rest of Node's are refused.

import { isBuiltin } from "node:module";
import { librarySource } from "../library.js";
import type { Source } from "../sources.js";

/** By their names in Node, the files of src/js/node/modules. */
const MODULES: Record<string, string> = {
  assert: "assert",
  "assert/strict": "assert-strict",
  buffer: "buffer",
  console: "console",
  crypto: "crypto",
  events: "events",
  fs: "fs",
  "fs/promises": "fs-promises",
  os: "os",
  path: "path",
  "path/posix": "path",
  perf_hooks: "perf-hooks",
  process: "process",
  readline: "readline",
  "readline/promises": "readline-promises",
  timers: "timers",
  "timers/promises": "timers-promises",
  url: "url",
  util: "util",
};

const REFUSALS: [RegExp, string][] = [
  [/^(worker_threads|cluster)$/, "the DS runs one thread"],
  [/^child_process$/, "the DS has no other programs to start"],
  [/^(https?|http2|net|tls|dgram|dns)(\/|$)/, "a program on the DS has no network"],
  [/^(vm|repl|module)$/, "a program is compiled ahead of time, and cannot load more code"],
];

/** Undefined if the specifier is not one of these. A string says why it is refused. */
export function resolveNodeModule(specifier: string): Source | string | undefined {
  if (specifier === "aocrunner") return librarySource("node/modules/aocrunner");
  if (/^(https?|jsr):/.test(specifier)) {
    return `"${specifier}" is on the network. Import a copy from the project or from node_modules`;
  }
  if (!isBuiltin(specifier) && !/^(node:|bun$|bun:)/.test(specifier)) return undefined;
  const name = specifier.replace(/^node:/, "");
  if (Object.hasOwn(MODULES, name)) return librarySource(`node/modules/${MODULES[name]}`);
  const reason = REFUSALS.find(([pattern]) => pattern.test(name))?.[1];
  return `The module "${specifier}" is not supported${reason ? `: ${reason}` : ""}`;
}

// Lets Node 20 import a checkout's TypeScript: node --import ./bin/typescript.js FILE.ts

import { register } from "node:module";

register("./typescript-hooks.js", import.meta.url);

// TypeScript's compiler, for the files that are loaded only to translate a program.

import { typescript } from "../api.js";

export const ts = typescript();

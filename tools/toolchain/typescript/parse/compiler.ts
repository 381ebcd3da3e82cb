// TypeScript's compiler. Whatever imports this is itself loaded only when a file is not cached.

import { typescript } from "../api.js";

export const ts = typescript();

// A child process of the build pool. It fills the cache, and answers each request with a word.

import { tuneEngine } from "../../base/engine.js";
import { buildModule, type ModuleRequest } from "./module.js";

tuneEngine();
process.on("message", async (request: ModuleRequest) => {
  // The parent builds what failed again, and so gets the error itself.
  await buildModule(request).catch(() => undefined);
  if (process.connected) process.send?.("done");
});

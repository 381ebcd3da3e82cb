// What the front end gives the compile stage. Importing this does not load TypeScript.

import type { Emitted } from "./emit/index.js";

export interface Translation extends Emitted {
  /** Global constants that the runtime's AssemblyScript reads. */
  constants: Record<string, number>;
  /** AssemblyScript that is no file, by the specifier that it is imported by. */
  generated: Map<string, string>;
  /** The files of src/js that were read, each with the hash of what it held. */
  dependencies: Record<string, string>;
}

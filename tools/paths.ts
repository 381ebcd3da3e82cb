import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's own folder, from tools/ in a checkout and from dist/ once installed. */
export const packageRoot: string = dirname(dirname(fileURLToPath(import.meta.url)));

export function packagePath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

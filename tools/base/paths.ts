import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's own folder, from tools/ in a checkout and from dist/ once installed. */
export const packageRoot: string = fileURLToPath(new URL("../..", import.meta.url)).slice(0, -1);

/** Whether this code is the compiled copy in dist/. */
export const isInstalled: boolean = import.meta.url.endsWith(".js");

export function packagePath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

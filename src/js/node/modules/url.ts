// "node:url"

import { WORKING_FOLDER } from "tinsel:project";
import { Value } from "../../layout/types";
import { requireText } from "../errors";
import { resolvePath, urlOfPath } from "../locations";
import { URLBuiltin } from "../url";

export { URLBuiltin as URL };

export function fileURLToPath(url: Value): string {
  return new URLBuiltin(url).filePath;
}

export function pathToFileURL(path: string): URLBuiltin {
  const ending = requireText(path, "path")[path.length - 1] === "/" ? "/" : "";
  return new URLBuiltin(urlOfPath(resolvePath(WORKING_FOLDER, path)) + ending);
}

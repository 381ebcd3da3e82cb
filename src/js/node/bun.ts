// The global `Bun`, as far as a script needs it to get its input.

import { MAIN_PATH } from "tinsel:project";
import { utf8Length } from "../kernel/utf8";
import { Value } from "../layout/types";
import { pathOf, textOfData } from "./contents";
import { exists, readText, STANDARD_INPUT, writeText } from "./disk";
import { bytesOfText } from "./encoding";
import { argv, env, nanoseconds } from "./process";
import { later, setTimeout } from "./tasks";

class BunFile {
  constructor(readonly name: string) {}

  get size(): number {
    return exists(this.name) ? utf8Length(readText(this.name)) : 0;
  }

  exists(): Promise<boolean> {
    return later(() => exists(this.name));
  }

  text(): Promise<string> {
    return later(() => readText(this.name));
  }

  json(): Promise<Value> {
    return later(() => JSON.parse(readText(this.name)));
  }

  bytes(): Promise<Uint8Array> {
    return later(() => bytesOfText(readText(this.name)));
  }

  arrayBuffer(): Promise<ArrayBufferLike> {
    return later(() => bytesOfText(readText(this.name)).buffer);
  }
}

/** @builtin */
export const Bun = {
  argv,
  env,
  main: MAIN_PATH,
  nanoseconds,
  stdin: new BunFile(STANDARD_INPUT),
  file: (file: Value): BunFile => new BunFile(pathOf(file)),
  sleep: (delay: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, delay)),
  write: (file: Value, data: Value): Promise<number> =>
    later(() => {
      writeText(file instanceof BunFile ? file.name : pathOf(file), textOfData(data), false);
      return utf8Length(textOfData(data));
    }),
};

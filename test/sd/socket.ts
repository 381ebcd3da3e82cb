// One DS that runs test/programs/drivers, and a slot in which a test changes cards.

import { bootRom } from "../../tools/test/index.js";
import { driversRom, Remote } from "../hardware/remote.js";
import { SECTOR } from "./fat.js";

/** The numbers of SdError in src/files/sd/error.ts, as the start of a reply. */
export const ERROR = Object.fromEntries(
  "none noCard unsupported damaged io locked full notFound isDirectory notDirectory badName"
    .split(" ")
    .map((name, index) => [name, `!${index} `]),
);

export class Socket {
  isInstant = true;
  isInserted = true;
  image = Buffer.alloc(0);
  /** Each sector that has been written since the card went in, in order. */
  writes = [];
  /** Called before each write. It may throw to refuse it, or return false to drop it. */
  beforeWrite = () => true;

  static async boot(emulator = "desmume") {
    const socket = new Socket();
    socket.remote = new Remote(await bootRom(await driversRom(), { emulator, sd: socket }));
    return socket;
  }

  read(sector, count) {
    if ((sector + count) * SECTOR > this.image.length) throw new RangeError("Past the card's end.");
    return this.image.subarray(sector * SECTOR, (sector + count) * SECTOR);
  }

  write(first, bytes) {
    for (let index = 0; index * SECTOR < bytes.length; index++) {
      const data = bytes.subarray(index * SECTOR, (index + 1) * SECTOR);
      if (this.beforeWrite() === false) continue;
      this.read(first + index, 1).set(data);
      this.writes.push({ sector: first + index, data });
    }
  }

  /** Puts a card in, mounts it afresh and runs the commands. Returns their replies. */
  use(image, ...commands) {
    this.image = image;
    this.writes = [];
    return this.run(["mount"], ...commands).slice(1);
  }

  run(...commands) {
    return this.remote.run(commands.map((words) => ["sd", ...words]));
  }
}

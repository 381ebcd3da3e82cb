// Posts the probe's verdict in the input mailbox: 1 if files are available, 2 if not.

import { filesAvailable } from "tinsel-ds/files";
import { write32 } from "../../src/runtime/native";

export function main(): void {
  write32(INPUT_MAILBOX_ADDRESS, filesAvailable() ? 1 : 2);
}

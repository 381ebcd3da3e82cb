// Posts the probe's verdict in the input mailbox: 1 if card commands work, 2 if not.

import { cardCommandsWork } from "../../src/files/probe";
import { write32 } from "../../src/runtime/native";

export function main(): void {
  write32(INPUT_MAILBOX_ADDRESS, cardCommandsWork() ? 1 : 2);
}

// The server's SD card, as the DS in the page sees it.

import { type SdCard, SdSlot } from "../../../emulator/sd/slot.js";

/** Takes the card, and returns a slot that holds it, with the driver patched into the ROM. */
export async function insertCard(rom: Uint8Array): Promise<SdSlot> {
  const [taken, driver] = await Promise.all([
    fetch("/sd/take", { method: "POST" }),
    fetch("/sd/driver"),
  ]);
  for (const response of [taken, driver]) if (!response.ok) throw new Error(await response.text());
  const ticket = await taken.text();
  const card: SdCard = {
    read(sector, count) {
      const text = atob(ask("GET", `ticket=${ticket}&sector=${sector}&count=${count}`));
      return Uint8Array.from(text, (character) => character.charCodeAt(0));
    },
    write: (sector, bytes) => ask("POST", `ticket=${ticket}&sector=${sector}`, bytes),
  };
  return new SdSlot(rom, new Uint8Array(await driver.arrayBuffer()), card);
}

/** The DS waits in the middle of a frame, so this cannot be asynchronous. */
function ask(method: string, query: string, body?: Uint8Array): string {
  const request = new XMLHttpRequest();
  request.open(method, `/sd/sectors?${query}`, false);
  request.send(body as Uint8Array<ArrayBuffer> | undefined);
  if (request.status !== 200) throw new Error(request.responseText);
  return request.responseText;
}

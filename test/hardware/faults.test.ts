import { expect, test } from "vitest";
import { MEMORY } from "../../tools/base/memory-map.js";
import { programOnBus } from "./mock-bus.js";

const TIMER0 = 0x04000100;
const ROMCTRL = 0x040001a4;
const CARD_BUSY = 0x80000000;
const TICKS_PER_FRAME = 560_190;

test("the clock goes on past the timers' wrap, even when one timer carries mid-read", () => {
  const run = programOnBus("test/programs/clock-reading.ts");
  for (const start of [0, 0xfffe, 2 ** 32 - 2, 2 ** 32 + 5, 40 * 2 ** 32 - 2, 2 ** 45]) {
    for (const framesAdrift of [-1000, 0, 1000]) {
      let now = start;
      const words: number[] = [];
      run({
        read: (address) => Math.floor(now++ / (address === TIMER0 ? 1 : 0x10000)) % 0x10000,
        write: (_, value) => words.push(value),
        vblankCount: () => Math.max(Math.floor(start / TICKS_PER_FRAME) + framesAdrift, 0),
      });
      const reading = words[0] + words[1] * 2 ** 32;
      expect(reading).toBeGreaterThanOrEqual(start);
      expect(reading).toBeLessThan(now);
    }
  }
});

test("the probe gives up on a card that stays busy or never sends a word", () => {
  const run = programOnBus("test/programs/card-probe.ts");
  for (const status of [CARD_BUSY, 0]) {
    let polls = 0;
    let verdict = 0;
    run({
      read(address) {
        if (address !== ROMCTRL) return 0x8000;
        polls++;
        return status;
      },
      write(address, value) {
        if (address === MEMORY.INPUT_MAILBOX_ADDRESS) verdict = value;
      },
    });
    expect(verdict).toBe(2);
    expect(polls).toBeGreaterThan(1000);
  }
});

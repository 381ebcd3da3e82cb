// The DS's screens as the cores deliver them: one texture, the top screen above the bottom one.

export const SCREEN_WIDTH = 256;
export const SCREEN_HEIGHT = 192;

export type Screen = "top" | "bottom" | "both";

export interface Picture {
  width: number;
  height: number;
  /** Four bytes a pixel in reading order: red, green, blue, alpha. */
  data: Uint8Array;
}

/** A frame in the core's memory: melonDS gives bytes in RGBA order, DeSmuME RGB565 halfwords. */
export interface Texture {
  heap: Uint8Array | Uint16Array;
  start: number;
}

const OPAQUE = 255;
const CHANNEL_MASK = 31;

/** Keeps the DS's five bits a channel, on which the cores agree, and spreads them over 0-255. */
export function readScreen(texture: Texture | undefined, screen: Screen): Picture {
  const height = screen === "both" ? 2 * SCREEN_HEIGHT : SCREEN_HEIGHT;
  const first = screen === "bottom" ? SCREEN_WIDTH * SCREEN_HEIGHT : 0;
  const data = new Uint8Array(SCREEN_WIDTH * height * 4);
  for (let at = 0, pixel = first; at < data.length; at += 4, pixel++) {
    data[at + 3] = OPAQUE;
    if (!texture) continue;
    const { heap, start } = texture;
    if (heap.BYTES_PER_ELEMENT === 2) {
      const colour = heap[start + pixel];
      data[at] = widen(colour >> 11);
      data[at + 1] = widen((colour >> 6) & CHANNEL_MASK);
      data[at + 2] = widen(colour & CHANNEL_MASK);
    } else {
      const source = start + 4 * pixel;
      data[at] = widen(heap[source] >> 3);
      data[at + 1] = widen(heap[source + 1] >> 3);
      data[at + 2] = widen(heap[source + 2] >> 3);
    }
  }
  return { width: SCREEN_WIDTH, height, data };
}

function widen(channel: number): number {
  return (channel << 3) | (channel >> 2);
}

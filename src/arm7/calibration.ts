// From the touch panel's 12-bit readings to pixels, by the two points that the user touched in
// the console's settings.

import { readUserSettings } from "./firmware";

// Offsets in the settings. A point is raw X and Y as halfwords, then pixel X and Y as bytes.
const FIRST_POINT: usize = 0x58;
const SECOND_POINT: usize = 0x5e;
const POINT_PIXELS: usize = 4;

const RAW_RANGE = 4096;
const FRACTION_BITS = 16;

@unmanaged
@final
export class Axis {
  private size: i32 = 0;
  private raw: i32 = 0;
  private pixel: i32 = 0;
  private pixelsPerRaw: i32 = 0;

  /** `index` is 0 for X and 1 for Y. Without usable settings, the raw range spans the screen. */
  calibrate(settings: usize, index: usize, size: i32): void {
    this.size = size;
    this.fit(0, 0, RAW_RANGE, size);
    if (settings === 0) return;
    const raw1 = <i32>load<u16>(settings + FIRST_POINT + 2 * index);
    const raw2 = <i32>load<u16>(settings + SECOND_POINT + 2 * index);
    const pixel1 = <i32>load<u8>(settings + FIRST_POINT + POINT_PIXELS + index);
    const pixel2 = <i32>load<u8>(settings + SECOND_POINT + POINT_PIXELS + index);
    if (max(raw1, raw2) >= RAW_RANGE || pixel1 === pixel2) return;
    // A panel has some 14 raw steps a pixel. Fewer than one is no calibration.
    if (abs(raw2 - raw1) < abs(pixel2 - pixel1)) return;
    // A console counts these pixels from 1. melonDS writes settings that count from 0.
    const origin = min(pixel1, 1);
    this.fit(raw1, pixel1 - origin, raw2, pixel2 - origin);
  }

  toPixel(raw: i32): i32 {
    const half = 1 << (FRACTION_BITS - 1);
    const offset = ((raw - this.raw) * this.pixelsPerRaw + half) >> FRACTION_BITS;
    return min(max(this.pixel + offset, 0), this.size - 1);
  }

  private fit(raw1: i32, pixel1: i32, raw2: i32, pixel2: i32): void {
    this.raw = raw1;
    this.pixel = pixel1;
    this.pixelsPerRaw = ((pixel2 - pixel1) << FRACTION_BITS) / (raw2 - raw1);
  }
}

const PANEL_WIDTH = 256;
const PANEL_HEIGHT = 192;

export const X_AXIS: Axis = changetype<Axis>(memory.data(offsetof<Axis>(), 4));
export const Y_AXIS: Axis = changetype<Axis>(memory.data(offsetof<Axis>(), 4));

/** Returns whether the console's settings could be read. */
export function calibrate(): bool {
  const settings = readUserSettings();
  X_AXIS.calibrate(settings, 0, PANEL_WIDTH);
  Y_AXIS.calibrate(settings, 1, PANEL_HEIGHT);
  return settings !== 0;
}

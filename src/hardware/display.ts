// Both screens as 16-bit bitmaps, each with a visible page and a back page.
//
// A page's address never changes. On the top screen, a flip makes VRAM banks A and B trade
// addresses. The bottom screen's engine can show a bitmap only from bank C, so its back page is
// bank D, and a flip copies it: DMA moves a row faster than the screen scans one.
//
// Several modules share the screens, so all state is in the registers.

import { read16, read32, write8, write16, write32 } from "../runtime/native";
import { uncachedCopy, uncachedFill } from "./dma";

export const SCREEN_WIDTH: i32 = 256;
export const SCREEN_HEIGHT: i32 = 192;
export const ROW_BYTES: usize = 512;
export const PAGE_BYTES: usize = ROW_BYTES * <usize>SCREEN_HEIGHT;

/** A pixel has 5 bits a channel, red lowest. Without this bit it is transparent. */
export const OPAQUE: u32 = 1 << 15;

export const TOP_VISIBLE_PAGE: usize = 0x06000000;
export const TOP_BACK_PAGE: usize = 0x06020000;
export const BOTTOM_VISIBLE_PAGE: usize = 0x06200000;
export const BOTTOM_BACK_PAGE: usize = 0x06860000;

const POWCNT1: usize = 0x04000304;
const POWER_SCREENS: u32 = 1 << 0;
const POWER_ENGINE_A: u32 = 1 << 1;
const POWER_ENGINE_B: u32 = 1 << 9;
const ENGINE_A_ON_TOP: u32 = 1 << 15;

const VRAMCNT_A_AND_B: usize = 0x04000240;
const VRAMCNT_C: usize = 0x04000242;
const VRAMCNT_D: usize = 0x04000243;
const BANK_ENABLE: u32 = 1 << 7;
const BANK_FOR_ENGINE_A: u32 = 1;
const BANK_FOR_ENGINE_B: u32 = 4;
const BANK_SECOND_SLOT: u32 = 1 << 3;
const BANK_VISIBLE: u32 = BANK_ENABLE | BANK_FOR_ENGINE_A;
const BANK_BACK: u32 = BANK_VISIBLE | BANK_SECOND_SLOT;

const ENGINE_A: usize = 0x04000000;
const ENGINE_B: usize = 0x04001000;
const BACKDROP_A: usize = 0x05000000;
const BACKDROP_B: usize = 0x05000400;

// Offsets within an engine's registers.
const DISPCNT: usize = 0x00;
const BG3CNT: usize = 0x0e;
const BG3_X_PER_COLUMN: usize = 0x30;
const BG3_X_PER_ROW: usize = 0x32;
const BG3_Y_PER_COLUMN: usize = 0x34;
const BG3_Y_PER_ROW: usize = 0x36;
const BG3_X: usize = 0x38;
const BG3_Y: usize = 0x3c;
const MOSAIC: usize = 0x4c;
const BLDCNT: usize = 0x50;
const MASTER_BRIGHT: usize = 0x6c;

const BG_MODE_5: u32 = 5;
const SHOW_BG3: u32 = 1 << 11;
const SHOW_LAYERS: u32 = 1 << 16;
const BITMAP_MODE: u32 = SHOW_LAYERS | SHOW_BG3 | BG_MODE_5;

const BG_DIRECT_COLOUR: u32 = 1 << 2;
const BG_BITMAP: u32 = 1 << 7;
const BG_256_BY_256: u32 = 1 << 14;
/** A priority bit, without effect on a lone layer. VRAMCNT is documented as write-only. */
const BANK_B_VISIBLE: u32 = 1 << 0;
/** 1.0 with 8 bits of fraction. */
const ONE_PIXEL: u32 = 0x100;

/** Sets both screens up, all black, unless some module already has. */
export function ensureDisplay(): void {
  if (read32(ENGINE_A + DISPCNT) !== BITMAP_MODE) setUpDisplay();
}

/** Swaps the top screen's pages at once. It does not tear if called during V-blank. */
export function flipTop(): void {
  ensureDisplay();
  const control = read16(ENGINE_A + BG3CNT) ^ BANK_B_VISIBLE;
  write16(ENGINE_A + BG3CNT, control);
  mapTopPages((control & BANK_B_VISIBLE) !== 0);
}

/**
 * Copies the bottom screen's back page to its visible one at once. It does not tear if called
 * during V-blank.
 */
export function flipBottom(): void {
  ensureDisplay();
  uncachedCopy(BOTTOM_VISIBLE_PAGE, BOTTOM_BACK_PAGE, PAGE_BYTES);
}

/** Copies the top screen's visible page to its back page. */
export function carryTopOver(): void {
  ensureDisplay();
  uncachedCopy(TOP_BACK_PAGE, TOP_VISIBLE_PAGE, PAGE_BYTES);
}

function setUpDisplay(): void {
  // Power comes first: an engine without it ignores writes.
  write16(POWCNT1, POWER_SCREENS | POWER_ENGINE_A | POWER_ENGINE_B | ENGINE_A_ON_TOP);
  mapTopPages(false);
  write8(VRAMCNT_C, BANK_ENABLE | BANK_FOR_ENGINE_B);
  write8(VRAMCNT_D, BANK_ENABLE);
  clearPage(TOP_VISIBLE_PAGE);
  clearPage(TOP_BACK_PAGE);
  clearPage(BOTTOM_VISIBLE_PAGE);
  clearPage(BOTTOM_BACK_PAGE);
  setUpEngine(ENGINE_B, BACKDROP_B);
  setUpEngine(ENGINE_A, BACKDROP_A);
}

function mapTopPages(bankBVisible: bool): void {
  const banks = bankBVisible ? BANK_BACK | (BANK_VISIBLE << 8) : BANK_VISIBLE | (BANK_BACK << 8);
  write16(VRAMCNT_A_AND_B, banks);
}

function clearPage(page: usize): void {
  uncachedFill(page, OPAQUE | (OPAQUE << 16), PAGE_BYTES);
}

function setUpEngine(engine: usize, backdrop: usize): void {
  write16(backdrop, 0);
  write16(engine + BG3CNT, BG_256_BY_256 | BG_BITMAP | BG_DIRECT_COLOUR);
  write16(engine + BG3_X_PER_COLUMN, ONE_PIXEL);
  write16(engine + BG3_X_PER_ROW, 0);
  write16(engine + BG3_Y_PER_COLUMN, 0);
  write16(engine + BG3_Y_PER_ROW, ONE_PIXEL);
  write32(engine + BG3_X, 0);
  write32(engine + BG3_Y, 0);
  write16(engine + MOSAIC, 0);
  write16(engine + BLDCNT, 0);
  write16(engine + MASTER_BRIGHT, 0);
  write32(engine + DISPCNT, BITMAP_MODE);
}

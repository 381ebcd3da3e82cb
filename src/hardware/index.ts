// "tinsel-ds/hardware": the ARM9's drivers. docs/drivers.md is the manual.

export { vblankCount } from "../runtime/native";
export { sleepWhileShut } from "./arm7";
export { flipBottom, flipTop, SCREEN_HEIGHT, SCREEN_WIDTH } from "./display";
export { dmaCopy, dmaFill } from "./dma";
export { Button, heldButtons, Input } from "./input";
export { disableInterrupts, restoreInterrupts, waitForVblank } from "./interrupts";
export { squareRoot } from "./square-root";
export { milliseconds, TICKS_PER_FRAME, TICKS_PER_SECOND, ticks } from "./timer";

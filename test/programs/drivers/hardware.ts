import {
  Button,
  dmaCopy,
  dmaFill,
  heldButtons,
  Input,
  milliseconds,
  squareRoot,
  ticks,
  waitForVblank,
} from "tinsel-ds/hardware";
import { read16, read32 } from "../../../src/runtime/native";
import { Command } from "./command";

const input = new Input();
const events: string[] = [];
const SCRATCH = memory.data(1024, 4);

/** Notes what `Input` reports in this frame. */
export function watchInput(): void {
  input.update();
  for (let button = Button.A; button <= Button.Lid; button <<= 1) {
    if (input.pressed(button)) events.push(`pressed ${button}`);
    else if (input.repeated(button)) events.push(`repeated ${button}`);
    if (input.released(button)) events.push(`released ${button}`);
  }
  if (input.tapped(10, 20, 30, 40)) events.push("tapped");
}

export function runHardware(c: Command): string {
  const name = c.name;
  if (name === "held") return heldButtons().toString();
  if (name === "touch") return `${input.touchX},${input.touchY}`;
  if (name === "events") return events.splice(0).join(",");
  if (name === "ticks") return ticks().toString();
  if (name === "milliseconds") return milliseconds().toString();
  if (name === "squareRoot") return squareRoot((c.wide(0) << 32) | c.wide(1)).toString();
  if (name === "divide32") return (c.at(0) / c.at(1)).toString();
  if (name === "divide64") return (c.wide(0) / c.wide(1)).toString();
  if (name === "scratch") return SCRATCH.toString();
  if (name === "read16") return read16(c.at(0)).toString();
  if (name === "nonZeroWords") return nonZeroWords(c.at(0), c.at(1)).toString();
  if (name === "waitForVblank") waitForVblank();
  else if (name === "dmaCopy") dmaCopy(c.at(0), c.at(1), c.at(2));
  else if (name === "dmaFill") dmaFill(c.at(0), c.at(1), c.at(2));
  else throw new Error(`Unknown command ${name}`);
  return "";
}

function nonZeroWords(address: usize, bytes: i32): i32 {
  let count = 0;
  for (let offset = 0; offset < bytes; offset += 4) count += <i32>(read32(address + offset) !== 0);
  return count;
}

// Guesses which branches are seldom taken, so that clang gives the others the registers.

import type { WasmFunction, WasmModule } from "../wasm/module.js";

const NEW_ARRAY = /^~lib\/(typedarray\/\w+|staticarray\/StaticArray<.*>)#constructor$/;

/**
 * Whether the `if` at `position` only leads to the making of an array, as where a container grows.
 * That takes so long that a wrong guess costs next to nothing.
 */
export function guardsGrowth(
  { functions }: WasmModule,
  { body }: WasmFunction,
  position: number,
): boolean {
  const makesArray = (index: number): boolean =>
    functions[index].body.some(
      ({ name, args }) => name === "call" && NEW_ARRAY.test(functions[args[0]].name),
    );
  let grows = false;
  for (let at = position + 1; body[at].name !== "end"; at++) {
    const { name, args, signature } = body[at];
    if (signature || name === "else") return false;
    grows ||= name === "call" && makesArray(args[0]);
  }
  return grows;
}

// Runs driver code as Wasm against stand-ins for its registers, for what no emulator imitates:
// noise, damaged firmware, dead buses and backlights.

import { packagePath } from "../../tools/base/paths.js";
import { compile } from "../../tools/toolchain/compile/index.js";

export interface Bus {
  read(address: number): number;
  write(address: number, value: number): void;
  /** Returns false to end the program. */
  halt?(): boolean;
  sleep?(): void;
  vblankCount?(): number;
}

const FINISHED = Symbol("finished");

/** Compiles a program that needs no heap, and returns a function that runs it afresh on a bus. */
export function programOnBus(path: string): (bus: Bus) => void {
  const { wasm } = compile({ entry: packagePath(path), role: "arm7" });
  const module = new WebAssembly.Module(new Uint8Array(wasm));
  return (bus) => {
    const imports: Record<string, WebAssembly.ModuleImports> = {};
    for (const { module: from, name } of WebAssembly.Module.imports(module)) {
      imports[from] = { ...imports[from], [name]: nativeFunction(bus, name) };
    }
    const exports = new WebAssembly.Instance(module, imports).exports as Record<string, () => void>;
    try {
      exports.__start?.();
      exports.main();
    } catch (error) {
      if (error !== FINISHED) throw error;
    }
  };
}

function nativeFunction(bus: Bus, name: string): (address: number, value: number) => unknown {
  if (name.startsWith("read")) return (address) => bus.read(address);
  if (name.startsWith("write")) return (address, value) => bus.write(address, value >>> 0);
  if (name === "sleep") return () => bus.sleep?.();
  if (name === "vblankCount") return () => bus.vblankCount?.();
  return () => {
    if (name !== "halt") throw new Error(`The program called ${name}.`);
    if (!bus.halt?.()) throw FINISHED;
  };
}

// What TypeScript cannot say. Each function is a Wasm import that the lowering binds to
// crt0/lowered/native.h on the DS, and that tools/workbench/run/node-imports.ts stands in for on Node.

/** Volatile accesses. Each is also a compiler barrier: never merged, dropped or reordered. */
export declare function read8(address: usize): u32;
export declare function read16(address: usize): u32;
export declare function read32(address: usize): u32;
export declare function write8(address: usize, value: u32): void;
export declare function write16(address: usize, value: u32): void;
export declare function write32(address: usize, value: u32): void;

/** Stops this CPU until an enabled interrupt is requested. */
export declare function halt(): void;

/** The ARM7's only: stops both CPUs and the clocks until an enabled interrupt is requested. */
export declare function sleep(): void;

/** The ARM7's only: runs the code at an address, for good. */
export declare function jump(address: usize): void;

/** Calls a function of the DLDI driver by its place in the table. See src/files/sd/dldi.ts. */
export declare function callDriver(index: u32, sector: u32, count: u32, buffer: usize): u32;

/** Between these two, which nest, no button ends the running module or leaves the ROM. */
export declare function holdInterruptions(): void;
export declare function allowInterruptions(): void;

/** The way back to the loader's menu, or 0 if it offers none. */
export declare function loaderEntry(): usize;

/** V-blanks since power-on, counted by the ARM9's interrupt handler. */
export declare function vblankCount(): u32;

/** Milliseconds since 1970 on Node. 0 on the DS, where only the ARM7 can read the date. */
export declare function hostTime(): f64;

/** Writes the whole data cache back to RAM, empties it and drains the write buffer. */
export declare function flushDataCache(): void;

/** Starts a DMA channel and waits for it, from ITCM. `channel` is its first register. */
export declare function runDma(channel: usize, source: usize, target: usize, control: u32): void;

/**
 * Runs the overlay whose image lies at `image`, with a heap from `heapStart` up to the stack.
 * Returns an `Outcome`, however the overlay ends. Meanwhile the V-blank interrupt calls the
 * resident's `onVblank`, which ends the overlay by returning anything but `Outcome.Finished`.
 */
export declare function runOverlay(image: usize, heapStart: usize): i32;

/** Ends the running module with an `Outcome`. `message` is a string's address, or 0. */
export declare function stop(outcome: i32, message: usize): void;

/** Sends a string to the host, as standard output (1) or standard error (2). */
export declare function print(stream: i32, text: usize): void;

/** The memory that the running module's heap starts with. */
export declare function heapStart(): usize;
export declare function heapEnd(): usize;

/** Like `memory.grow`, but leaves the pages as they are. Returns their address, or 0. */
export declare function growHeap(pages: u32): usize;

/**
 * Calls the runtime's `__collectFrom` with the span of the stack, the registers pushed onto it.
 * Returns false, and calls nothing, on a host whose stack cannot be read.
 */
export declare function collectWithStack(): bool;

/** Calls the module's `__attempt`, and gives its result, or -1 if `unwindToCatch` ends it. */
export declare function catching(code: i32, frame: usize, callee: usize): i32;
export declare function unwindToCatch(): void;

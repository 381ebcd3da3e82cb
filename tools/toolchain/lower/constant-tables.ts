// Finds the array literals that are only ever read, such as tables of directions, and gives them
// to C as constants. clang can then unroll a loop over one, and drop both the loads and the checks.

import type { Instruction, WasmFunction, WasmModule } from "../wasm/module.js";

const READER =
  /^~lib\/(array\/Array|staticarray\/StaticArray)<([iuf])(8|16|32|64)>#(__u?get|get:length)$/;
/** It names every static object, to no effect on an array of numbers. */
const COLLECTOR_ROOTS = "~lib/rt/__visit_globals";
const HEADER_BYTES = 8;
const ARRAY = { dataStart: 4, length: 12, end: 16 };

interface Table {
  elementType: string;
  elements: bigint[];
  /** The memory of the array, and of its buffer if it has one. */
  spans: [start: number, end: number][];
  /** The calls that only read it. A variant of a function lowers the same call again. */
  reads: Set<Instruction>;
}

export class ConstantTables {
  readonly #module: WasmModule;
  readonly #tables = new Map<number, Table>();

  constructor(module: WasmModule) {
    this.#module = module;
  }

  /** Returns `call`, wrapped in a short cut if it reads a static array. */
  wrap(step: Instruction, callee: WasmFunction, [receiver, index]: string[], call: string): string {
    const reader = READER.exec(callee.name);
    const address = reader && /^(0x[\da-f]+)u$/.exec(receiver)?.[1];
    const table = address && this.#tableAt(Number(address), reader);
    if (!table) return call;
    table.reads.add(step);
    const name = `table_${Number(address)}`;
    const length = table.elements.length;
    if (reader[4] === "get:length") return `${name}_is_constant ? ${length}u : ${call}`;
    // The call is left to report an index that is out of range.
    const checked = `${index} < ${length}u ? ${name}[${index}] : (${call}, __builtin_unreachable(), 0)`;
    return `${name}_is_constant ? (${reader[4] === "__get" ? checked : `${name}[${index}]`}) : ${call}`;
  }

  /** Call this once every function is lowered. */
  toC(): string[] {
    const mentions = this.#tables.size > 0 ? this.#mentions() : [];
    return [...this.#tables].flatMap(([address, { elementType, elements, spans, reads }]) => {
      const inside = (value: number): boolean =>
        spans.some(([from, to]) => from <= value && value <= to);
      // An Array points at its own buffer twice.
      const isConstant = mentions.filter(inside).length === reads.size + 2 * (spans.length - 1);
      const values = isConstant ? elements.map((bits) => `(${elementType})${bits}ull`) : ["0"];
      return [
        `enum { table_${address}_is_constant = ${Number(isConstant)} };`,
        `static const ${elementType} table_${address}[] = {${values.join(", ")}};`,
      ];
    });
  }

  #tableAt(address: number, [, owner, kind, width]: string[]): Table | undefined {
    if (this.#tables.has(address)) return this.#tables.get(address);
    const size = Number(width) / 8;
    const isArray = owner === "array/Array";
    const start = isArray ? this.#word(address + ARRAY.dataStart) : address;
    const length = isArray ? this.#word(address + ARRAY.length) : this.#word(address - 4) / size;
    const bytes = length > 0 && this.#bytes(start, length * size);
    if (!bytes) return undefined;
    const elements = Array.from({ length }, (_, at) =>
      bytes
        .subarray(at * size, (at + 1) * size)
        .reduceRight((bits, byte) => (bits << 8n) | BigInt(byte), 0n),
    );
    const spans: Table["spans"] = [[start - HEADER_BYTES, start + bytes.length]];
    if (isArray) spans.push([address - HEADER_BYTES, address + ARRAY.end]);
    const elementType = `${kind === "i" ? "s" : "u"}${width}`;
    const table: Table = { elementType, elements, spans, reads: new Set() };
    this.#tables.set(address, table);
    return table;
  }

  /** Every number in the module that could be an address. */
  #mentions(): number[] {
    const { functions, globals, data } = this.#module;
    const inCode = functions
      .filter(({ name }) => name !== COLLECTOR_ROOTS)
      .flatMap(({ body }) =>
        body.flatMap(({ bits, args }) => (bits === undefined ? args : [Number(bits)])),
      );
    const read = new Set(
      functions.flatMap(({ body }) =>
        body.flatMap((step) => (step.name === "global.get" ? step.args : [])),
      ),
    );
    const inGlobals = globals.flatMap(({ bits }, index) => (read.has(index) ? [Number(bits)] : []));
    const inData = data.flatMap(({ address = 0, bytes }) => {
      const first = Math.ceil(address / 4) * 4 - address;
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const length = Math.max(0, (bytes.length - first) >> 2);
      return Array.from({ length }, (_, at) => view.getUint32(first + 4 * at, true));
    });
    return [...inCode, ...inGlobals, ...inData];
  }

  #bytes(start: number, length: number): Buffer | undefined {
    for (const { address, bytes } of this.#module.data) {
      if (address === undefined || start < address || start + length > address + bytes.length)
        continue;
      return Buffer.from(bytes.subarray(start - address, start - address + length));
    }
    return undefined;
  }

  #word(address: number): number {
    return this.#bytes(address, 4)?.readUInt32LE() ?? 0;
  }
}

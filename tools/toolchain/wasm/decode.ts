// Decodes the sections of a valid Wasm binary.

import { readInstruction, readValueType } from "./instructions.js";
import { unsupported, type WasmFunction, type WasmModule } from "./module.js";
import { Reader } from "./reader.js";

const PREAMBLE_BYTES = 8;
const FUNCTION_KIND = 0;
const FUNCTION_TYPE = 0x60;
const HAS_MAXIMUM = 1;
const FUNCTION_NAMES = 1;
const GLOBAL_NAMES = 7;
const TAG_SECTION = 13;
/** The bits of an element segment's form. */
const ELEMENTS = { inactive: 1, namesTable: 2, expressions: 4 };

type SectionReader = (reader: Reader, module: WasmModule) => void;

/** By section id. */
const SECTIONS: SectionReader[] = [
  readNames,
  each(readSignature),
  each(readImport),
  each((reader, module) => addFunction(module, reader.unsigned())),
  each(readTable),
  each(readMemory),
  each(readGlobal),
  each(readExport),
  (reader, module) => Object.assign(module, { start: reader.unsigned() }),
  each(readElements),
  readBodies,
  each(readData),
];

export function decodeWasm(bytes: Uint8Array): WasmModule {
  const module: WasmModule = {
    signatures: [],
    functions: [],
    globals: [],
    tables: [],
    data: [],
    exports: new Map(),
  };
  for (const reader = new Reader(bytes, PREAMBLE_BYTES); !reader.done; ) {
    const id = reader.byte();
    const section = reader.part();
    if (id === TAG_SECTION) throw unsupported("exceptions");
    SECTIONS[id]?.(section, module);
  }
  return module;
}

function each(item: SectionReader): SectionReader {
  return (reader, module) => reader.list(() => item(reader, module));
}

function readSignature(reader: Reader, module: WasmModule): void {
  if (reader.byte() !== FUNCTION_TYPE) throw unsupported("Wasm GC types");
  const params = reader.list(() => readValueType(reader));
  module.signatures.push({ params, results: reader.list(() => readValueType(reader)) });
}

function addFunction(module: WasmModule, signatureIndex: number): WasmFunction {
  const index = module.functions.length;
  const signature = module.signatures[signatureIndex];
  module.functions.push({ index, name: `function${index}`, signature, locals: [], body: [] });
  return module.functions[index];
}

function readImport(reader: Reader, module: WasmModule): void {
  const name = `${reader.name()}.${reader.name()}`;
  if (reader.byte() !== FUNCTION_KIND) throw unsupported(`the import ${name}`);
  addFunction(module, reader.unsigned()).imported = name;
}

function readLimits(reader: Reader): { initial: number; maximum?: number } {
  const flags = reader.byte();
  if (flags > HAS_MAXIMUM) throw unsupported("shared or 64-bit memory");
  return { initial: reader.unsigned(), maximum: flags ? reader.unsigned() : undefined };
}

function readMemory(reader: Reader, module: WasmModule): void {
  if (module.memory) throw unsupported("more than one memory");
  module.memory = readLimits(reader);
}

function readTable(reader: Reader, module: WasmModule): void {
  reader.byte();
  module.tables.push(new Array(readLimits(reader).initial));
}

function readConstant(reader: Reader, module: WasmModule): bigint {
  const { name, bits, args } = readInstruction(reader, module.signatures);
  if (readInstruction(reader, module.signatures).name !== "end") {
    throw unsupported("extended constant expressions");
  }
  return name === "global.get" ? module.globals[args[0]].bits : (bits ?? 0n);
}

function readGlobal(reader: Reader, module: WasmModule): void {
  const type = readValueType(reader);
  const mutable = reader.byte() !== 0;
  const name = `global${module.globals.length}`;
  module.globals.push({ name, type, mutable, bits: readConstant(reader, module) });
}

function readExport(reader: Reader, module: WasmModule): void {
  const name = reader.name();
  const kind = reader.byte();
  const index = reader.unsigned();
  if (kind === FUNCTION_KIND) module.exports.set(name, index);
}

/** Tables never change, so only the segments that fill one at the start are kept. */
function readElements(reader: Reader, module: WasmModule): void {
  const form = reader.unsigned();
  const isActive = !(form & ELEMENTS.inactive);
  const table = module.tables[isActive && form & ELEMENTS.namesTable ? reader.unsigned() : 0];
  const first = isActive ? Number(readConstant(reader, module)) : 0;
  if (form & (ELEMENTS.inactive | ELEMENTS.namesTable)) reader.byte();
  const references = reader.list(() =>
    form & ELEMENTS.expressions ? Number(readConstant(reader, module)) : reader.unsigned() + 1,
  );
  if (!isActive) return;
  if (first + references.length > table.length) throw unsupported("elements beyond a table's end");
  for (const [at, reference] of references.entries()) {
    table[first + at] = reference === 0 ? undefined : reference - 1;
  }
}

function readBodies(reader: Reader, module: WasmModule): void {
  for (const target of module.functions.slice(-reader.unsigned())) {
    if (target.imported) continue;
    const code = reader.part();
    target.locals = code.list(() => new Array(code.unsigned()).fill(readValueType(code))).flat();
    while (!code.done) target.body.push(readInstruction(code, module.signatures));
  }
}

function readData(reader: Reader, module: WasmModule): void {
  const form = reader.unsigned();
  if (form === 2) reader.unsigned();
  const address = form === 1 ? undefined : Number(readConstant(reader, module));
  module.data.push({ address, bytes: reader.take(reader.unsigned()) });
}

function readNames(reader: Reader, module: WasmModule): void {
  if (reader.name() !== "name") return;
  while (!reader.done) {
    const kind = reader.byte();
    const part = reader.part();
    if (kind !== FUNCTION_NAMES && kind !== GLOBAL_NAMES) continue;
    const named = kind === FUNCTION_NAMES ? module.functions : module.globals;
    part.list(() => Object.assign(named[part.unsigned()], { name: part.name() }));
  }
}

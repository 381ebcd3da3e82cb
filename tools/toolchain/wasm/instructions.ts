// Decodes function bodies.

import { type Instruction, type Signature, unsupported, type ValueType } from "./module.js";
import type { Reader } from "./reader.js";

const NAMES: string[] = [];

function number(first: number, type: string, names: string): void {
  for (const [index, name] of names.split(" ").entries()) {
    NAMES[first + index] = type ? `${type}.${name}` : name;
  }
}

const INTEGER_TESTS = "eqz eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u";
const INTEGER_MATH =
  "clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u rotl rotr";
const FLOAT_TESTS = "eq ne lt gt le ge";
const FLOAT_MATH = "abs neg ceil floor trunc nearest sqrt add sub mul div min max copysign";
const TRUNCATIONS = "trunc_f32_s trunc_f32_u trunc_f64_s trunc_f64_u";
const CONVERSIONS = "convert_i32_s convert_i32_u convert_i64_s convert_i64_u";
const SATURATIONS = TRUNCATIONS.replaceAll("trunc", "trunc_sat");
/** Instructions after the 0xFC prefix are numbered from here. */
const PREFIXED = 0x100;

number(0x00, "", "unreachable nop block loop if else");
number(0x0b, "", "end br br_if br_table return call call_indirect");
number(0x1a, "", "drop select select");
number(0x20, "", "local.get local.set local.tee global.get global.set");
number(0x28, "", "i32.load i64.load f32.load f64.load");
number(0x2c, "i32", "load8_s load8_u load16_s load16_u");
number(0x30, "i64", "load8_s load8_u load16_s load16_u load32_s load32_u");
number(0x36, "", "i32.store i64.store f32.store f64.store i32.store8 i32.store16");
number(0x3c, "i64", "store8 store16 store32");
number(0x3f, "", "memory.size memory.grow i32.const i64.const f32.const f64.const");
number(0x45, "i32", INTEGER_TESTS);
number(0x50, "i64", INTEGER_TESTS);
number(0x5b, "f32", FLOAT_TESTS);
number(0x61, "f64", FLOAT_TESTS);
number(0x67, "i32", INTEGER_MATH);
number(0x79, "i64", INTEGER_MATH);
number(0x8b, "f32", FLOAT_MATH);
number(0x99, "f64", FLOAT_MATH);
number(0xa7, "i32", `wrap_i64 ${TRUNCATIONS}`);
number(0xac, "i64", `extend_i32_s extend_i32_u ${TRUNCATIONS}`);
number(0xb2, "f32", `${CONVERSIONS} demote_f64`);
number(0xb7, "f64", `${CONVERSIONS} promote_f32`);
number(0xbc, "", "i32.reinterpret_f32 i64.reinterpret_f64 f32.reinterpret_i32 f64.reinterpret_i64");
number(0xc0, "", "i32.extend8_s i32.extend16_s i64.extend8_s i64.extend16_s i64.extend32_s");
number(PREFIXED, "i32", SATURATIONS);
number(PREFIXED + 4, "i64", SATURATIONS);
number(PREFIXED + 8, "", "memory.init data.drop memory.copy memory.fill");

const PREFIX = 0xfc;
const TYPED_SELECT = 0x1c;
const NO_RESULT = 0x40;
const REFERENCE = { null: 0xd0, isNull: 0xd1, function: 0xd2 };
/** What the instructions that have no name here belong to, by their first and last opcodes. */
const FEATURES: [number, number, string][] = [
  [0x06, 0x0a, "exceptions"],
  [0x12, 0x13, "tail calls"],
  [0x25, 0x26, "instructions that read or change a table"],
  [PREFIXED + 12, PREFIXED + 17, "instructions that read or change a table"],
  [0xfb, 0xfb, "Wasm GC instructions"],
  [0xfd, 0xfd, "SIMD"],
  [0xfe, 0xfe, "threads and atomics"],
];
const VALUE_TYPES: Record<number, ValueType> = {
  127: "i32",
  126: "i64",
  125: "f32",
  124: "f64",
  112: "func32",
  111: "extern32",
};
const VECTOR_TYPE = 0x7b;

const INDEX_COUNTS: Record<string, number> = {
  br: 1,
  br_if: 1,
  call: 1,
  call_indirect: 2,
  "local.get": 1,
  "local.set": 1,
  "local.tee": 1,
  "global.get": 1,
  "global.set": 1,
  "memory.size": 1,
  "memory.grow": 1,
  "memory.init": 2,
  "data.drop": 1,
  "memory.copy": 2,
  "memory.fill": 1,
};

export function readValueType(reader: Reader): ValueType {
  const code = reader.byte();
  if (code in VALUE_TYPES) return VALUE_TYPES[code];
  throw unsupported(code === VECTOR_TYPE ? "SIMD" : "typed references");
}

export function readInstruction(reader: Reader, signatures: Signature[]): Instruction {
  const { offset } = reader;
  const first = reader.byte();
  const opcode = first === PREFIX ? PREFIXED + reader.unsigned() : first;
  const name = NAMES[opcode];
  if (name === undefined) return { ...readReferenceInstruction(reader, opcode), offset, args: [] };
  const instruction: Instruction = { name, offset, args: [] };
  const indices = /\.(load|store)/.test(name) ? 2 : (INDEX_COUNTS[name] ?? 0);
  for (let count = 0; count < indices; count++) instruction.args.push(reader.unsigned());
  if (opcode === TYPED_SELECT) reader.list(() => readValueType(reader));
  switch (name) {
    case "block":
    case "loop":
    case "if":
      instruction.signature = readBlockType(reader, signatures);
      break;
    case "br_table":
      instruction.args = [...reader.list(() => reader.unsigned()), reader.unsigned()];
      break;
    case "i32.const":
      instruction.bits = BigInt.asUintN(32, reader.signed());
      break;
    case "i64.const":
      instruction.bits = BigInt.asUintN(64, reader.signed());
      break;
    case "f32.const":
      instruction.bits = reader.littleEndian(4);
      break;
    case "f64.const":
      instruction.bits = reader.littleEndian(8);
      break;
  }
  return instruction;
}

/** Gives the integer instruction that does the same. A function's reference is its index plus 1. */
function readReferenceInstruction(reader: Reader, opcode: number): { name: string; bits?: bigint } {
  switch (opcode) {
    case REFERENCE.null:
      readValueType(reader);
      return { name: "i32.const", bits: 0n };
    case REFERENCE.function:
      return { name: "i32.const", bits: BigInt(reader.unsigned() + 1) };
    case REFERENCE.isNull:
      return { name: "i32.eqz" };
  }
  const feature = FEATURES.find(([first, last]) => opcode >= first && opcode <= last)?.[2];
  throw unsupported(feature ?? `the Wasm instruction 0x${opcode.toString(16)}`);
}

/** Codes from 0x40 up stand for no result or one; the rest begin an index. */
function readBlockType(reader: Reader, signatures: Signature[]): Signature {
  const code = reader.bytes[reader.offset];
  if (code < NO_RESULT || code >= 0x80) return signatures[Number(reader.signed())];
  if (code !== NO_RESULT) return { params: [], results: [readValueType(reader)] };
  reader.byte();
  return { params: [], results: [] };
}

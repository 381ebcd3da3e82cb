// Reads the DWARF 4 line tables that clang writes, which lead from an address to the TypeScript.

import { MEMORY } from "../../base/memory-map.js";
import { Reader } from "../../toolchain/wasm/reader.js";

export interface LineRow {
  address: number;
  file: string;
  /** 0 for code that belongs to no line. */
  line: number;
}

const OPCODE = { extended: 0, copy: 1, advancePc: 2, advanceLine: 3, setFile: 4, constAddPc: 8 };
const EXTENDED = { endSequence: 1, setAddress: 2 };
const LAST_SPECIAL_OPCODE = 255;

/** The rows of a .debug_line section, by address. Each holds until the next. */
export function readLineTables(section: Uint8Array): LineRow[] {
  const reader = new Reader(section);
  const rows: LineRow[] = [];
  while (reader.offset < section.length) readUnit(reader, rows);
  return rows.sort((a, b) => a.address - b.address);
}

function readUnit(reader: Reader, rows: LineRow[]): void {
  const word = (bytes: number): number => Number(reader.littleEndian(bytes));
  const end = word(4) + reader.offset;
  // The version, the header's length, and three bytes that are all 1 for ARM.
  reader.offset += 2 + 4 + 3;
  const lineBase = (reader.byte() << 24) >> 24;
  const lineRange = reader.byte();
  const opcodeBase = reader.byte();
  const operandCounts = Array.from({ length: opcodeBase - 1 }, () => reader.byte());
  const files = readFiles(reader);

  let [address, file, line] = [0, 1, 1];
  const emit = (): void => {
    // The linker gives a discarded function the address 0.
    if (address >= MEMORY.ITCM_ADDRESS) rows.push({ address, file: files[file - 1], line });
  };
  while (reader.offset < end) {
    const opcode = reader.byte();
    if (opcode >= opcodeBase) {
      address += Math.floor((opcode - opcodeBase) / lineRange);
      line += lineBase + ((opcode - opcodeBase) % lineRange);
      emit();
    } else if (opcode === OPCODE.extended) {
      const next = reader.unsigned() + reader.offset;
      const extended = reader.byte();
      if (extended === EXTENDED.setAddress) address = word(4);
      if (extended === EXTENDED.endSequence) [address, file, line] = [0, 1, 1];
      reader.offset = next;
    } else if (opcode === OPCODE.copy) {
      emit();
    } else if (opcode === OPCODE.advancePc) {
      address += reader.unsigned();
    } else if (opcode === OPCODE.advanceLine) {
      line += Number(reader.signed());
    } else if (opcode === OPCODE.setFile) {
      file = reader.unsigned();
    } else if (opcode === OPCODE.constAddPc) {
      address += Math.floor((LAST_SPECIAL_OPCODE - opcodeBase) / lineRange);
    } else {
      for (let count = 0; count < operandCounts[opcode - 1]; count++) reader.unsigned();
    }
  }
}

function readFiles(reader: Reader): string[] {
  const text = (): string => {
    const end = reader.bytes.indexOf(0, reader.offset);
    const value = new TextDecoder().decode(reader.bytes.subarray(reader.offset, end));
    reader.offset = end + 1;
    return value;
  };
  const folders = [""];
  for (let folder = text(); folder !== ""; folder = text()) folders.push(`${folder}/`);
  const files: string[] = [];
  for (let name = text(); name !== ""; name = text()) {
    files.push(folders[reader.unsigned()] + name);
    // Its time and its size.
    reader.unsigned();
    reader.unsigned();
  }
  return files;
}

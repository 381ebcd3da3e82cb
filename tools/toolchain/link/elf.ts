// Reads what we need of a 32-bit little-endian ELF file.

const HEADER = { segments: 28, sections: 32, segmentCount: 44, sectionCount: 48, names: 50 };
const SEGMENT = { type: 0, offset: 4, loadAddress: 12, fileSize: 16, end: 32 };
const SECTION = { name: 0, offset: 16, size: 20, end: 40 };
const SYMBOL = { name: 0, address: 4, info: 12, end: 16 };
const LOADED_SEGMENT = 1;
const SYMBOL_TYPE_MASK = 0xf;
const FUNCTION_SYMBOL = 2;

export interface ElfSymbol {
  name: string;
  address: number;
  isFunction: boolean;
}

export class Elf {
  readonly #bytes: Buffer;

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The bytes that are loaded, from the address `base` on. */
  image(base: number): Uint8Array {
    const parts = this.#records(HEADER.segments, HEADER.segmentCount, SEGMENT.end)
      .filter((segment) => segment.readUInt32LE(SEGMENT.type) === LOADED_SEGMENT)
      .map((segment) => ({
        start: segment.readUInt32LE(SEGMENT.loadAddress) - base,
        bytes: this.#contents(segment, SEGMENT.offset, SEGMENT.fileSize),
      }))
      .filter(({ bytes }) => bytes.length > 0);
    const image = new Uint8Array(
      Math.max(...parts.map(({ start, bytes }) => start + bytes.length)),
    );
    for (const { start, bytes } of parts) image.set(bytes, start);
    return image;
  }

  section(name: string): Buffer {
    const sections = this.#records(HEADER.sections, HEADER.sectionCount, SECTION.end);
    const contents = (section: Buffer): Buffer =>
      this.#contents(section, SECTION.offset, SECTION.size);
    const names = contents(sections[this.#bytes.readUInt16LE(HEADER.names)]);
    const found = sections.find(
      (section) => text(names, section.readUInt32LE(SECTION.name)) === name,
    );
    return found ? contents(found) : Buffer.alloc(0);
  }

  symbols(): ElfSymbol[] {
    const table = this.section(".symtab");
    const names = this.section(".strtab");
    return Array.from({ length: table.length / SYMBOL.end }, (_, index) => {
      const symbol = table.subarray(index * SYMBOL.end);
      return {
        name: text(names, symbol.readUInt32LE(SYMBOL.name)),
        address: symbol.readUInt32LE(SYMBOL.address),
        isFunction: (symbol[SYMBOL.info] & SYMBOL_TYPE_MASK) === FUNCTION_SYMBOL,
      };
    });
  }

  #records(offsetField: number, countField: number, size: number): Buffer[] {
    const start = this.#bytes.readUInt32LE(offsetField);
    const length = this.#bytes.readUInt16LE(countField);
    return Array.from({ length }, (_, index) => this.#bytes.subarray(start + index * size));
  }

  #contents(record: Buffer, offsetField: number, sizeField: number): Buffer {
    const start = record.readUInt32LE(offsetField);
    return this.#bytes.subarray(start, start + record.readUInt32LE(sizeField));
  }
}

function text(table: Buffer, start: number): string {
  return table.toString("utf8", start, table.indexOf(0, start));
}

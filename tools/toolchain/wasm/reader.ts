// The number and name encodings of the Wasm binary format.

export class Reader {
  constructor(
    readonly bytes: Uint8Array,
    public offset = 0,
    readonly end = bytes.length,
  ) {}

  get done(): boolean {
    return this.offset >= this.end;
  }

  byte(): number {
    if (this.done) throw new RangeError("The Wasm module is cut off.");
    return this.bytes[this.offset++];
  }

  take(length: number): Uint8Array {
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  unsigned(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  signed(): bigint {
    let value = 0n;
    for (let bits = 7; ; bits += 7) {
      const byte = this.byte();
      value |= BigInt(byte & 0x7f) << BigInt(bits - 7);
      if (byte < 0x80) return BigInt.asIntN(bits, value);
    }
  }

  /** A float's bits. */
  littleEndian(length: number): bigint {
    return this.take(length).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
  }

  name(): string {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.take(this.unsigned()));
  }

  list<T>(item: () => T): T[] {
    return Array.from({ length: this.unsigned() }, item);
  }

  /** A reader for the sized part that comes next, which this one then skips. */
  part(): Reader {
    const length = this.unsigned();
    this.offset += length;
    return new Reader(this.bytes, this.offset - length, this.offset);
  }
}

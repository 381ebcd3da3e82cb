import { List } from "./list";

const FIRST_BEYOND_ASCII = 0x80;

/** Builds a long answer in linear time, where `+=` would copy all of it at every step. */
@final
export class TextBuilder {
  private readonly utf8: List<u8> = new List<u8>();

  get isEmpty(): bool {
    return this.utf8.isEmpty;
  }

  add(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= FIRST_BEYOND_ASCII) {
        this.addEncoded(text.substring(index));
        return;
      }
      this.addByte(code);
    }
  }

  /** An ASCII character, or one byte of another's UTF-8. */
  addByte(byte: i32): void {
    this.utf8.push(<u8>byte);
  }

  toString(): string {
    return String.UTF8.decodeUnsafe(changetype<usize>(this.utf8.items), this.utf8.length);
  }

  private addEncoded(text: string): void {
    const bytes = Uint8Array.wrap(String.UTF8.encode(text));
    for (let index = 0; index < bytes.length; index++) this.addByte(bytes[index]);
  }
}

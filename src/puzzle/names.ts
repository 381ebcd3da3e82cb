import { List } from "./list";

const FIRST_SLOT_BITS = 6;

/** Numbers names 0, 1, 2... in the order they first appear, so that they can index arrays. */
@final
export class Names {
  /** Every name's UTF-8, end to end; name `id` is from `offsets[id]` to `offsets[id + 1]`. */
  private readonly text: List<u8> = new List<u8>();
  private readonly offsets: List<i32> = new List<i32>();
  private readonly hashes: List<u32> = new List<u32>();
  /** An open-addressed table of id + 1, or 0. */
  private slots: StaticArray<i32> = new StaticArray<i32>(1 << FIRST_SLOT_BITS);
  private shift: u32 = 32 - FIRST_SLOT_BITS;

  constructor() {
    this.offsets.push(0);
  }

  get size(): i32 {
    return this.hashes.length;
  }

  /** The number of `name`, which is added if it is new. */
  intern(name: string): i32 {
    const bytes = Uint8Array.wrap(String.UTF8.encode(name));
    return this.internBytes(bytes, 0, bytes.length);
  }

  /** The same for the name in `bytes` from `from` up to `to`. */
  internBytes(bytes: Uint8Array, from: i32, to: i32): i32 {
    if (from < 0 || to < from || to > bytes.length) throw new RangeError("Index out of range");
    const hash = hashBytes(bytes, from, to);
    const slot = this.probe(hash, bytes, from, to);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;

    for (let at = from; at < to; at++) this.text.push(bytes[at]);
    this.offsets.push(this.text.length);
    this.hashes.push(hash);
    this.slots[slot] = this.size;
    if (this.size * 2 > this.slots.length) this.grow();
    return this.size - 1;
  }

  /** The number of `name`, or -1. */
  find(name: string): i32 {
    const bytes = Uint8Array.wrap(String.UTF8.encode(name));
    const hash = hashBytes(bytes, 0, bytes.length);
    return this.slots[this.probe(hash, bytes, 0, bytes.length)] - 1;
  }

  name(id: i32): string {
    const from = this.offsets[id];
    const length = this.offsets[id + 1] - from;
    return String.UTF8.decodeUnsafe(changetype<usize>(this.text.items) + from, length);
  }

  /** The slot that holds the name, or the free one where it belongs. */
  private probe(hash: u32, bytes: Uint8Array, from: i32, to: i32): i32 {
    const slots = this.slots;
    const mask = slots.length - 1;
    let slot = <i32>(hash >> this.shift);
    for (let id = slots[slot] - 1; id >= 0; id = slots[slot] - 1) {
      if (this.hashes[id] === hash && this.equals(id, bytes, from, to)) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private equals(id: i32, bytes: Uint8Array, from: i32, to: i32): bool {
    const offsets = this.offsets.items;
    const offset = unchecked(offsets[id]) - from;
    if (unchecked(offsets[id + 1]) !== offset + to) return false;
    const text = this.text.items;
    for (let at = from; at < to; at++) {
      if (unchecked(text[offset + at] !== bytes[at])) return false;
    }
    return true;
  }

  private grow(): void {
    const slots = new StaticArray<i32>(this.slots.length * 2);
    const mask = slots.length - 1;
    this.shift--;
    for (let id = 0; id < this.size; id++) {
      let slot = <i32>(this.hashes[id] >> this.shift);
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
    this.slots = slots;
  }
}

function hashBytes(bytes: Uint8Array, from: i32, to: i32): u32 {
  let hash: u32 = 0;
  for (let at = from; at < to; at++) hash = (hash + unchecked(bytes[at])) * 0x9e3779b1;
  return hash;
}

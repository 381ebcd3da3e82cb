import { IntMap } from "./int-map";

/** A hash set of integers of up to 64 bits. */
@final
export class IntSet<K> {
  private readonly map: IntMap<K, bool>;

  constructor(expected: i32 = 0) {
    this.map = new IntMap<K, bool>(expected);
  }

  get size(): i32 {
    return this.map.size;
  }

  has(key: K): bool {
    return this.map.has(key);
  }

  /** True if the key is new. */
  add(key: K): bool {
    const before = this.map.size;
    this.map.claim(key);
    return this.map.size !== before;
  }

  delete(key: K): bool {
    return this.map.delete(key);
  }

  clear(): void {
    this.map.clear();
  }

  first(): i32 {
    return this.map.first();
  }

  next(slot: i32): i32 {
    return this.map.next(slot);
  }

  keyAt(slot: i32): K {
    return this.map.keyAt(slot);
  }
}

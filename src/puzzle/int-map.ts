// A hash table with integer keys of up to 64 bits: open addressing, linear probing, Fibonacci
// hashing. A key of 0 marks a free slot, so the key 0 itself lives in one extra slot at the end.

const MIN_SLOTS = 8;

@final
export class IntMap<K, V> {
  private keys: StaticArray<K>;
  private values: StaticArray<V>;
  private mask: i32;
  private shift: u32;
  private count: i32 = 0;
  private hasZero: bool = false;

  /** Room for `expected` keys is made at once; the table grows past that by itself. */
  constructor(expected: i32 = 0) {
    if (!isInteger<K>()) ERROR("the keys of an IntMap or IntSet are integers");
    let slots = MIN_SLOTS;
    while (roomIn(slots) < expected) slots *= 2;
    this.keys = new StaticArray<K>(slots + 1);
    this.values = new StaticArray<V>(slots + 1);
    this.mask = slots - 1;
    this.shift = clz<i32>(slots) + 1;
  }

  get size(): i32 {
    return this.count;
  }

  has(key: K): bool {
    return this.find(key) >= 0;
  }

  /** The value of `key`, or `fallback`. */
  get(key: K, fallback: V): V {
    const slot = this.find(key);
    return slot < 0 ? fallback : unchecked(this.values[slot]);
  }

  set(key: K, value: V): void {
    const slot = this.claim(key);
    unchecked((this.values[slot] = value));
  }

  /** Adds `amount` to the value of `key`, which starts at 0, and gives the sum. */
  add(key: K, amount: V): V {
    const slot = this.claim(key);
    const sum = <V>(unchecked(this.values[slot]) + amount);
    unchecked((this.values[slot] = sum));
    return sum;
  }

  /** True if the key was there. */
  delete(key: K): bool {
    let hole = this.find(key);
    if (hole < 0) return false;
    if (key === 0) this.hasZero = false;
    else hole = this.closeHole(hole);
    unchecked((this.keys[hole] = 0));
    memory.fill(changetype<usize>(this.values) + hole * sizeof<V>(), 0, sizeof<V>());
    this.count--;
    return true;
  }

  clear(): void {
    this.keys.fill(0);
    memory.fill(changetype<usize>(this.values), 0, this.values.length * sizeof<V>());
    this.count = 0;
    this.hasZero = false;
  }

  // Slots save a second lookup, and serve to go through the entries. A slot stays valid until a
  // key is added or deleted.

  /** The slot of `key`, or -1. */
  find(key: K): i32 {
    if (key === 0) return this.hasZero ? this.mask + 1 : -1;
    const slot = this.probe(key);
    return unchecked(this.keys[slot]) === 0 ? -1 : slot;
  }

  /** The slot of `key`, which is added with a value of 0 if it is new. */
  claim(key: K): i32 {
    if (key === 0) {
      if (!this.hasZero) this.count++;
      this.hasZero = true;
      return this.mask + 1;
    }
    let slot = this.probe(key);
    if (unchecked(this.keys[slot]) !== 0) return slot;
    if (this.count >= roomIn(this.mask + 1)) slot = this.growFor(key);
    unchecked((this.keys[slot] = key));
    this.count++;
    return slot;
  }

  /** `for (let slot = map.first(); slot >= 0; slot = map.next(slot))` visits every entry. */
  first(): i32 {
    return this.next(-1);
  }

  next(slot: i32): i32 {
    const keys = this.keys;
    const mask = this.mask;
    for (let later = slot + 1; later <= mask; later++) {
      if (keys[later] !== 0) return later;
    }
    return this.hasZero && slot <= mask ? mask + 1 : -1;
  }

  keyAt(slot: i32): K {
    return this.keys[slot];
  }

  valueAt(slot: i32): V {
    return this.values[slot];
  }

  setAt(slot: i32, value: V): void {
    this.values[slot] = value;
  }

  private home(key: K): i32 {
    let folded = <u32>key;
    if (sizeof<K>() === 8) folded += <u32>(<u64>key >> 32) * 0x85ebca6b;
    return <i32>((folded * 0x9e3779b1) >> this.shift);
  }

  /** The slot that holds `key`, or the free one where it belongs. */
  private probe(key: K): i32 {
    const keys = this.keys;
    let slot = this.home(key);
    for (let held = unchecked(keys[slot]); held !== key && held !== 0; ) {
      slot = (slot + 1) & this.mask;
      held = unchecked(keys[slot]);
    }
    return slot;
  }

  /** Moves back the entries whose probes pass over `hole`, and gives the slot left free. */
  private closeHole(hole: i32): i32 {
    const keys = this.keys;
    const mask = this.mask;
    let free = hole;
    for (let slot = (hole + 1) & mask; keys[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slot - this.home(keys[slot])) & mask) < ((slot - free) & mask)) continue;
      keys[free] = keys[slot];
      unchecked((this.values[free] = this.values[slot]));
      free = slot;
    }
    return free;
  }

  /** Doubles the table, and gives the free slot for `key`. */
  private growFor(key: K): i32 {
    const keys = this.keys;
    const values = this.values;
    const slots = this.mask + 1;
    this.keys = new StaticArray<K>(slots * 2 + 1);
    this.values = new StaticArray<V>(slots * 2 + 1);
    this.mask = slots * 2 - 1;
    this.shift--;
    for (let old = 0; old < slots; old++) {
      const moved = unchecked(keys[old]);
      if (moved === 0) continue;
      const slot = this.probe(moved);
      unchecked((this.keys[slot] = moved));
      unchecked((this.values[slot] = values[old]));
    }
    unchecked((this.values[slots * 2] = values[slots]));
    return this.probe(key);
  }
}

/** Probes stay short while a table is at most five eighths full. */
function roomIn(slots: i32): i32 {
  return (slots >> 3) * 5;
}

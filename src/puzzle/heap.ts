import { List } from "./list";

/** A priority queue: a binary heap of values, the one with the least numeric key on top. */
@final
export class MinHeap<K, V> {
  private readonly keys: List<K>;
  private readonly values: List<V>;

  constructor(capacity: i32 = 16) {
    this.keys = new List<K>(capacity);
    this.values = new List<V>(capacity);
  }

  get length(): i32 {
    return this.keys.length;
  }

  get isEmpty(): bool {
    return this.keys.isEmpty;
  }

  get topKey(): K {
    return this.keys[0];
  }

  get top(): V {
    return this.values[0];
  }

  push(key: K, value: V): void {
    let place = this.keys.length;
    this.keys.push(key);
    this.values.push(value);
    const keys = this.keys.items;
    const values = this.values.items;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      const parentKey = unchecked(keys[parent]);
      if (parentKey <= key) break;
      unchecked((keys[place] = parentKey));
      unchecked((values[place] = values[parent]));
      place = parent;
    }
    unchecked((keys[place] = key));
    unchecked((values[place] = value));
  }

  /** Removes the top value. Read `topKey` first if its key is needed. */
  pop(): V {
    const top = this.top;
    this.sink(this.keys.pop(), this.values.pop());
    return top;
  }

  /** A `pop` and then a `push`, for the price of one. */
  replaceTop(key: K, value: V): V {
    const top = this.top;
    this.sink(key, value);
    return top;
  }

  clear(): void {
    this.keys.clear();
    this.values.clear();
  }

  /** Puts an entry in the top's place, and lets it fall. */
  private sink(key: K, value: V): void {
    const keys = this.keys.items;
    const values = this.values.items;
    const length = this.keys.length;
    let place = 0;
    for (let child = 1; child < length; child = place * 2 + 1) {
      let childKey = unchecked(keys[child]);
      if (child + 1 < length && unchecked(keys[child + 1]) < childKey) {
        child++;
        childKey = unchecked(keys[child]);
      }
      if (key <= childKey) break;
      unchecked((keys[place] = childKey));
      unchecked((values[place] = values[child]));
      place = child;
    }
    unchecked((keys[place] = key));
    unchecked((values[place] = value));
  }
}

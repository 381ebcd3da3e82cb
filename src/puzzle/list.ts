import { mergeSort, radixSort } from "./sort";

/** A growable array with less to do on each access than `Array`. */
@final
export class List<T> {
  [key: number]: T;

  /** The storage, of which the first `length` items are in use. Growing replaces it. */
  items: StaticArray<T>;
  private count: i32 = 0;

  constructor(capacity: i32 = 16) {
    this.items = new StaticArray<T>(max(capacity, 1));
  }

  get length(): i32 {
    return this.count;
  }

  get isEmpty(): bool {
    return this.count === 0;
  }

  get last(): T {
    return this.get(this.count - 1);
  }

  @operator("[]")
  get(index: i32): T {
    if (<u32>index >= <u32>this.count) throw new RangeError("Index out of range");
    return unchecked(this.items[index]);
  }

  @operator("[]=")
  set(index: i32, item: T): void {
    if (<u32>index >= <u32>this.count) throw new RangeError("Index out of range");
    unchecked((this.items[index] = item));
  }

  push(item: T): void {
    const count = this.count;
    if (count === this.items.length) this.grow();
    unchecked((this.items[count] = item));
    this.count = count + 1;
  }

  pop(): T {
    const item = this.last;
    this.count--;
    return item;
  }

  /** Removes an item by moving the last one into its place. */
  swapRemove(index: i32): void {
    this.set(index, this.last);
    this.count--;
  }

  /** Keeps at most the first `length` items. */
  truncate(length: i32): void {
    this.count = max(0, min(this.count, length));
  }

  clear(): void {
    this.count = 0;
  }

  /** Sorts integers upwards. */
  sort(): void {
    radixSort<T>(this.items, this.count);
  }

  /** Sorts by `compare`, which is negative where `a` goes first. Equal items keep their order. */
  sortBy(compare: (a: T, b: T) => i32): void {
    mergeSort<T>(this.items, compare, this.count);
  }

  clone(): List<T> {
    const list = new List<T>(0);
    list.items = this.copy(max(this.count, 1));
    list.count = this.count;
    return list;
  }

  /** A copy of exactly the items in use. */
  toArray(): StaticArray<T> {
    return this.copy(this.count);
  }

  private grow(): void {
    this.items = this.copy(this.count * 2);
  }

  private copy(capacity: i32): StaticArray<T> {
    const items = new StaticArray<T>(capacity);
    const bytes = (<usize>this.count) << alignof<T>();
    memory.copy(changetype<usize>(items), changetype<usize>(this.items), bytes);
    return items;
  }
}

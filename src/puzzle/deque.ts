/** A queue that is open at both ends: a ring that doubles when it is full. */
@final
export class Deque<T> {
  [key: number]: T;

  private ring: StaticArray<T>;
  private mask: i32;
  private head: i32 = 0;
  private count: i32 = 0;

  constructor(capacity: i32 = 16) {
    const size = 1 << (32 - clz<i32>(max(capacity, 2) - 1));
    this.ring = new StaticArray<T>(size);
    this.mask = size - 1;
  }

  get length(): i32 {
    return this.count;
  }

  get isEmpty(): bool {
    return this.count === 0;
  }

  /** The item `index` places from the front. */
  @operator("[]")
  get(index: i32): T {
    if (<u32>index >= <u32>this.count) throw new RangeError("Index out of range");
    return unchecked(this.ring[(this.head + index) & this.mask]);
  }

  pushBack(item: T): void {
    if (this.count > this.mask) this.grow();
    unchecked((this.ring[(this.head + this.count) & this.mask] = item));
    this.count++;
  }

  pushFront(item: T): void {
    if (this.count > this.mask) this.grow();
    this.head = (this.head - 1) & this.mask;
    unchecked((this.ring[this.head] = item));
    this.count++;
  }

  popFront(): T {
    if (this.count === 0) throw new RangeError("Deque is empty");
    const item = unchecked(this.ring[this.head]);
    this.head = (this.head + 1) & this.mask;
    this.count--;
    return item;
  }

  popBack(): T {
    if (this.count === 0) throw new RangeError("Deque is empty");
    this.count--;
    return unchecked(this.ring[(this.head + this.count) & this.mask]);
  }

  clear(): void {
    this.count = 0;
  }

  private grow(): void {
    const ring = new StaticArray<T>(this.count * 2);
    for (let index = 0; index < this.count; index++) ring[index] = this.get(index);
    this.ring = ring;
    this.mask = ring.length - 1;
    this.head = 0;
  }
}

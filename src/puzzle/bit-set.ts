/** A set of the integers from 0 up to a fixed size, at one bit each. */
@final
export class BitSet {
  /** Member `n` is bit `n & 31` of word `n >> 5`. */
  readonly words: StaticArray<u32>;

  constructor(size: i32) {
    this.words = new StaticArray<u32>((size + 31) >> 5);
  }

  has(member: i32): bool {
    return (this.words[member >> 5] & bitOf(member)) !== 0;
  }

  /** True if the member is new. */
  add(member: i32): bool {
    const word = this.words[member >> 5];
    unchecked((this.words[member >> 5] = word | bitOf(member)));
    return (word & bitOf(member)) === 0;
  }

  delete(member: i32): void {
    this.words[member >> 5] &= ~bitOf(member);
  }

  clear(): void {
    this.words.fill(0);
  }

  /** The number of members. It reads every word. */
  count(): i32 {
    const words = this.words;
    let count = 0;
    for (let index = 0; index < words.length; index++) count += <i32>popcnt<u32>(words[index]);
    return count;
  }

  /** The least member that is at least `from`, or -1. */
  next(from: i32): i32 {
    const words = this.words;
    let wanted = ~(bitOf(from) - 1);
    for (let index = from >> 5; index < words.length; index++) {
      const word = words[index] & wanted;
      if (word !== 0) return (index << 5) + <i32>ctz<u32>(word);
      wanted = u32.MAX_VALUE;
    }
    return -1;
  }

  /** Adds the members of a set of the same size. */
  addAll(other: BitSet): void {
    const words = this.words;
    for (let index = 0; index < words.length; index++) words[index] |= other.words[index];
  }

  /** Keeps only the members that a set of the same size has too. */
  keepOnly(other: BitSet): void {
    const words = this.words;
    for (let index = 0; index < words.length; index++) words[index] &= other.words[index];
  }
}

function bitOf(member: i32): u32 {
  return (<u32>1) << (member & 31);
}

// Unpacks a raw DEFLATE stream (RFC 1951). The streams are the builder's own, and are trusted.

const MAX_CODE_BITS = 15;
/** Codes up to this long are looked up in one step. */
const QUICK_BITS = 9;
const END_OF_BLOCK = 256;
const LONGEST_MATCH_SYMBOL = 285;
const LITERAL_SYMBOLS = 288;
const DISTANCE_SYMBOLS = 32;
const LENGTH_ORDER: StaticArray<u8> = [
  16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
];

enum Block {
  Stored = 0,
  Fixed = 1,
}

@final
class Bits {
  next: usize;
  /** The bits read ahead, the earliest lowest. */
  buffer: u32 = 0;
  count: i32 = 0;

  constructor(source: usize) {
    this.next = source;
  }

  /** Makes at least 16 bits ready. */
  peek(): u32 {
    if (this.count < 16) {
      const pair = <u32>load<u8>(this.next) | ((<u32>load<u8>(this.next, 1)) << 8);
      this.buffer |= pair << this.count;
      this.next += 2;
      this.count += 16;
    }
    return this.buffer;
  }

  skip(count: i32): void {
    this.buffer >>= count;
    this.count -= count;
  }

  take(count: i32): i32 {
    const value = this.peek() & ((1 << count) - 1);
    this.skip(count);
    return value;
  }
}

/** A canonical Huffman code. */
@final
class Code {
  /** By the coming bits: the symbol times 16 plus its length, or 0 for a longer code. */
  private readonly quick: StaticArray<u16> = new StaticArray<u16>(1 << QUICK_BITS);
  private readonly countOfLength: StaticArray<u16> = new StaticArray<u16>(MAX_CODE_BITS + 1);
  /** In the order of their codes. */
  private readonly symbols: StaticArray<u16> = new StaticArray<u16>(LITERAL_SYMBOLS);

  constructor(lengths: StaticArray<u8>, first: i32, count: i32) {
    let placed = 0;
    // Codes arrive with their top bit first, so this counts with its bits reversed.
    let reversed = 0;
    for (let length = 1; length <= MAX_CODE_BITS; length++) {
      for (let symbol = 0; symbol < count; symbol++) {
        if (<i32>lengths[first + symbol] !== length) continue;
        this.symbols[placed++] = <u16>symbol;
        this.countOfLength[length]++;
        if (length > QUICK_BITS) continue;
        for (let at = reversed; at < 1 << QUICK_BITS; at += 1 << length) {
          this.quick[at] = <u16>((symbol << 4) | length);
        }
        let bit = 1 << (length - 1);
        for (; (reversed & bit) !== 0; bit >>= 1) reversed ^= bit;
        reversed |= bit;
      }
    }
  }

  read(bits: Bits): i32 {
    const entry = <i32>unchecked(this.quick[bits.peek() & ((1 << QUICK_BITS) - 1)]);
    if (entry === 0) return this.readLong(bits);
    bits.skip(entry & 15);
    return entry >> 4;
  }

  private readLong(bits: Bits): i32 {
    let shorter = 0;
    let rank = bits.take(1);
    for (let length = 1; rank >= <i32>this.countOfLength[length]; length++) {
      shorter += this.countOfLength[length];
      rank = ((rank - this.countOfLength[length]) << 1) | bits.take(1);
    }
    return this.symbols[shorter + rank];
  }
}

export function inflate(source: usize, target: usize): void {
  const bits = new Bits(source);
  for (let isLast = false; !isLast; ) {
    isLast = bits.take(1) !== 0;
    const block = bits.take(2);
    if (block === Block.Stored) {
      bits.skip(bits.count & 7);
      const length = bits.take(16);
      bits.take(16);
      for (let index = 0; index < length; index++) store<u8>(target++, bits.take(8));
      continue;
    }
    const lengths = block === Block.Fixed ? fixedLengths() : readLengths(bits);
    const literals = new Code(lengths, 0, LITERAL_SYMBOLS);
    const distances = new Code(lengths, LITERAL_SYMBOLS, DISTANCE_SYMBOLS);
    target = inflateBlock(bits, literals, distances, target);
  }
}

function inflateBlock(bits: Bits, literals: Code, distances: Code, target: usize): usize {
  while (true) {
    const symbol = literals.read(bits);
    if (symbol < END_OF_BLOCK) {
      store<u8>(target++, symbol);
      continue;
    }
    if (symbol === END_OF_BLOCK) return target;
    const length = symbol === LONGEST_MATCH_SYMBOL ? 258 : 3 + widen(bits, symbol - 257, 2);
    const distance = <usize>(1 + widen(bits, distances.read(bits), 1));
    for (const end = target + length; target < end; target++) {
      store<u8>(target, load<u8>(target - distance));
    }
  }
}

/** Lengths and distances are small floats: `kept` bits of fraction, with the rest in the stream. */
function widen(bits: Bits, symbol: i32, kept: i32): i32 {
  const extra = (symbol >> kept) - 1;
  if (extra <= 0) return symbol;
  return (((1 << kept) | (symbol & ((1 << kept) - 1))) << extra) + bits.take(extra);
}

/** The lengths of the literals' codes, and then of the distances'. */
function fixedLengths(): StaticArray<u8> {
  const lengths = new StaticArray<u8>(LITERAL_SYMBOLS + DISTANCE_SYMBOLS);
  return lengths.fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, LITERAL_SYMBOLS);
}

function readLengths(bits: Bits): StaticArray<u8> {
  const literalCount = 257 + bits.take(5);
  const total = literalCount + 1 + bits.take(5);
  const given = 4 + bits.take(4);
  const ownLengths = new StaticArray<u8>(LENGTH_ORDER.length);
  for (let index = 0; index < given; index++) ownLengths[LENGTH_ORDER[index]] = <u8>bits.take(3);
  const code = new Code(ownLengths, 0, ownLengths.length);

  const lengths = new StaticArray<u8>(LITERAL_SYMBOLS + DISTANCE_SYMBOLS);
  let length = 0;
  for (let index = 0; index < total; ) {
    const symbol = code.read(bits);
    let repeats = 1;
    if (symbol < 16) {
      length = symbol;
    } else if (symbol === 16) {
      repeats = 3 + bits.take(2);
    } else {
      length = 0;
      repeats = symbol === 17 ? 3 + bits.take(3) : 11 + bits.take(7);
    }
    for (; repeats > 0; repeats--, index++) {
      lengths[index < literalCount ? index : index - literalCount + LITERAL_SYMBOLS] = <u8>length;
    }
  }
  return lengths;
}

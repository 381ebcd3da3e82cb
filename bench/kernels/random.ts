/** A xorshift generator, so that each kernel makes the same data as its C twin. */
export class Random {
  private state: u32;

  constructor(seed: u32) {
    this.state = seed;
  }

  next(): u32 {
    let x = this.state;
    x ^= x << 13;
    x ^= x >> 17;
    x ^= x << 5;
    this.state = x;
    return x;
  }
}

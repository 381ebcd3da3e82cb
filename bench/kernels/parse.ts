// Byte parsing: sums the signed numbers of each line, and mixes the lines' sums.

const MINUS: u8 = 45;
const ZERO: u8 = 48;
const NINE: u8 = 57;
const NEWLINE: u8 = 10;

class Reader {
  position: i32 = 0;

  constructor(readonly bytes: Uint8Array) {}

  number(): i32 {
    const negative = this.bytes[this.position] === MINUS;
    if (negative) this.position++;
    let value = 0;
    while (this.bytes[this.position] >= ZERO && this.bytes[this.position] <= NINE) {
      value = value * 10 + (this.bytes[this.position] - ZERO);
      this.position++;
    }
    return negative ? -value : value;
  }
}

export function part1(input: Uint8Array): u32 {
  const reader = new Reader(input);
  let mixed: u32 = 0;
  while (reader.position < input.length) {
    let sum = 0;
    do sum += reader.number();
    while (input[reader.position++] !== NEWLINE);
    mixed = mixed * 31 + sum;
  }
  return mixed;
}

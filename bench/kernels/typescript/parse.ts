// Byte parsing: sums the signed numbers of each line, and mixes the lines' sums.

const MINUS = 45;
const ZERO = 48;
const NINE = 57;
const NEWLINE = 10;

class Reader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  number(): number {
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

export function part1(input: Uint8Array): number {
  const reader = new Reader(input);
  let mixed = 0;
  while (reader.position < input.length) {
    let sum = 0;
    do sum += reader.number();
    while (input[reader.position++] !== NEWLINE);
    mixed = (Math.imul(mixed, 31) + sum) >>> 0;
  }
  return mixed;
}

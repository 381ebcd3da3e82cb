// The program's constants, as src/js/layout/image.ts describes them.

import { WIDE } from "../analyse/type.js";

const LEAF_ID = 0xf00;
const KIND = { text: 0x00, wideText: 0x01, number: 0x02, symbol: 0x42 };
const HEADER_BYTES = 8;
const HEAD_WORDS = 16;
const NAME_BYTES = 32;
const CACHE_BYTES = 16;
const SHAPE_LIMIT = 0x48000000;
const IMMEDIATES = new Map<unknown, number>([
  [undefined, 2],
  [null, 6],
  [false, 10],
  [true, 14],
]);

export function tagged(integer: number): number {
  return ((integer << 1) | 1) >>> 0;
}

/** As src/js/layout/wide.ts encodes it, signed. */
export function wideNumber(number: number): bigint {
  if (Number.isInteger(number) && number >= -WIDE && number < WIDE && !Object.is(number, -0))
    return BigInt(number);
  if (Number.isNaN(number)) return BigInt.asIntN(64, 0xffe8000000000002n);
  const [bits] = new BigUint64Array(Float64Array.of(number).buffer);
  return BigInt.asIntN(64, ((bits << 1n) | (bits >> 63n)) + BigInt(WIDE));
}

/** As src/js/kernel/text.ts hashes. */
function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 33) + text.charCodeAt(index)) | 0;
  return tagged(hash);
}

export interface Tables {
  /** For each function: the address of its name, and its facts. */
  functions: number[];
  quotes: number[];
}

export class Image {
  readonly #words: number[] = new Array(HEAD_WORDS).fill(0);
  readonly #addresses = new Map<string, number>();
  readonly #names = new Set<string>();
  readonly #shapes = new Map<string, number>();
  readonly #shapeKeys: number[] = [];
  #caches = 0;
  /** The address after the constants that every program has. */
  readonly movable: number;

  /** `fixedNames` are the members of `Name`, and `header` is `Header`. */
  constructor(
    readonly base: number,
    fixedNames: string[],
    readonly header: Map<string, number>,
  ) {
    this.value(Number.NaN);
    this.#padTo(88);
    this.value(-0);
    this.text("");
    for (let code = 0; code < 256; code++) this.text(String.fromCharCode(code));
    for (const name of fixedNames) {
      const start = this.#words.length * 4;
      this.name(name);
      this.#padTo(start + NAME_BYTES);
    }
    this.movable = this.#append([]);
  }

  #padTo(bytes: number): void {
    while (this.#words.length * 4 < bytes) this.#words.push(0);
  }

  #append(words: Iterable<number>): number {
    const address = this.base + this.#words.length * 4;
    for (const word of words) this.#words.push(word);
    if (this.#words.length % 2) this.#words.push(0);
    return address;
  }

  #block(
    key: string,
    kind: number,
    payload: () => [words: Iterable<number>, bytes: number],
  ): number {
    let address = this.#addresses.get(key);
    if (address === undefined) {
      const [words, bytes] = payload();
      address = this.#append([LEAF_ID + kind, bytes, ...words]) + HEADER_BYTES;
      this.#addresses.set(key, address);
    }
    return address;
  }

  text(text: string): number {
    const isWide = /[\u0100-\uffff]/.test(text);
    return this.#block(`"${text}`, isWide ? KIND.wideText : KIND.text, () => {
      const bytes = Buffer.from(text, isWide ? "utf16le" : "latin1");
      const words = new Uint32Array(2 + Math.ceil(bytes.length / 4));
      words.set([hashOf(text), tagged(text.length)]);
      new Uint8Array(words.buffer).set(bytes, 8);
      return [words, 8 + bytes.length];
    });
  }

  /** A string that may be the key of a shape. */
  name(text: string): number {
    this.#names.add(text);
    return this.text(text);
  }

  symbol(name: string): number {
    const isPrivate = name.startsWith("#");
    const description = this.text(isPrivate ? name.split("@")[0] : `Symbol.${name.slice(2)}`);
    return this.#block(name, KIND.symbol, () => [[tagged(0), description, tagged(+isPrivate)], 12]);
  }

  value(value: undefined | null | boolean | number | string): number {
    if (typeof value === "string") return this.text(value);
    if (typeof value !== "number") return IMMEDIATES.get(value) as number;
    if (value === (value << 1) >> 1 && !Object.is(value, -0)) return tagged(value);
    const wide = wideNumber(value);
    const words = [(Number(wide >> 32n) - 2 ** 19) >>> 0, Number(BigInt.asUintN(32, wide))];
    return this.#block(`${wide}`, KIND.number, () =>
      words[0] < SHAPE_LIMIT ? [[1, ...words], 12] : [words, 8],
    );
  }

  row(values: number[]): number {
    return this.#append(values);
  }

  /** A filter of bits, the strings' hashes, and a 0. */
  hashes(texts: string[]): number {
    const hashes = texts.map(hashOf);
    return this.#append([
      hashes.reduce((bits, hash) => bits | (1 << (hash >>> 1)), 0),
      ...hashes,
      0,
    ]);
  }

  /** These two give offsets from the start of their tables, whose addresses `finish` gives. */
  cache(): number {
    return CACHE_BYTES * this.#caches++;
  }

  shape(keys: string[]): number {
    const id = JSON.stringify(keys);
    if (!this.#shapes.has(id)) {
      this.#shapes.set(id, 4 * this.#shapes.size);
      this.#shapeKeys.push(keys.length, ...keys.map((key) => this.name(key)));
    }
    return this.#shapes.get(id) as number;
  }

  finish({ functions, quotes }: Tables): { bytes: Uint8Array; caches: number; shapes: number } {
    const size = 2 ** (33 - Math.clz32(this.#names.size));
    const names = new Array<number>(size).fill(0);
    for (const name of this.#names) {
      let index = hashOf(name) >>> 1;
      while (names[index % size] !== 0) index++;
      names[index % size] = this.text(name);
    }
    const caches = this.#append(new Uint32Array((this.#caches * CACHE_BYTES) / 4));
    const shapes = this.#append(new Uint32Array(this.#shapes.size));
    const fields = {
      Caches: caches,
      Shapes: shapes,
      ShapesEnd: shapes + 4 * this.#shapes.size,
      ShapeKeys: this.#append(this.#shapeKeys),
      Functions: this.#append(functions),
      Quotes: this.#append(quotes),
      Names: this.#append(names),
      NameMask: size - 1,
      End: this.#append([]),
    };
    for (const [name, value] of Object.entries(fields))
      this.#words[this.header.get(name) as number] = value;
    return { bytes: new Uint8Array(Uint32Array.from(this.#words).buffer), caches, shapes };
  }
}

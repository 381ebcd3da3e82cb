// MD5, SHA-1 and SHA-256, of a whole message at once.

import { lengthOf, typedElementsOf } from "../layout/array";
import { Thing } from "../layout/types";

/** Each is the number of bytes in its digest. */
export enum Digest {
  Md5 = 16,
  Sha1 = 20,
  Sha256 = 32,
}

const BLOCK_BYTES = 64;
const LENGTH_BYTES = 8;
const STATE: usize = memory.data(Digest.Sha256, 4);
/** A block, and the words that SHA makes of it. */
const SCHEDULE: usize = memory.data(80 * 4, 4);
/** MD5 starts from the first four. */
const SHA1_START: usize = memory.data<u32>([
  0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0,
]);
const SHA256_START: usize = memory.data<u32>([
  0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
]);
const MD5_ROTATIONS: usize = memory.data<u8>([
  7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21,
]);
const MD5_ADDENDS: usize = memory.data<u32>([
  0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
  0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
  0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
  0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
  0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
  0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
  0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
  0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391,
]);
const SHA256_ADDENDS: usize = memory.data<u32>([
  0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
  0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
  0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
  0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
  0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
  0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
  0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
  0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
]);

function wordAt(row: usize, index: i32): u32 {
  return load<u32>(row + <usize>(index << 2));
}

function setWordAt(row: usize, index: i32, value: u32): void {
  store<u32>(row + <usize>(index << 2), value);
}

function addToState(start: i32, a: u32, b: u32, c: u32, d: u32): void {
  setWordAt(STATE, start, wordAt(STATE, start) + a);
  setWordAt(STATE, start + 1, wordAt(STATE, start + 1) + b);
  setWordAt(STATE, start + 2, wordAt(STATE, start + 2) + c);
  setWordAt(STATE, start + 3, wordAt(STATE, start + 3) + d);
}

function mixMd5(): void {
  let a = wordAt(STATE, 0);
  let b = wordAt(STATE, 1);
  let c = wordAt(STATE, 2);
  let d = wordAt(STATE, 3);
  for (let i = 0; i < 64; i++) {
    let sum = a + wordAt(MD5_ADDENDS, i);
    if (i < 16) sum += ((b & c) | (~b & d)) + wordAt(SCHEDULE, i);
    else if (i < 32) sum += ((d & b) | (~d & c)) + wordAt(SCHEDULE, (5 * i + 1) & 15);
    else if (i < 48) sum += (b ^ c ^ d) + wordAt(SCHEDULE, (3 * i + 5) & 15);
    else sum += (c ^ (b | ~d)) + wordAt(SCHEDULE, (7 * i) & 15);
    a = d;
    d = c;
    c = b;
    b += rotl<u32>(sum, load<u8>(MD5_ROTATIONS + <usize>(((i >> 4) << 2) + (i & 3))));
  }
  addToState(0, a, b, c, d);
}

function mixSha1(): void {
  for (let i = 16; i < 80; i++) {
    const near = wordAt(SCHEDULE, i - 3) ^ wordAt(SCHEDULE, i - 8);
    const far = wordAt(SCHEDULE, i - 14) ^ wordAt(SCHEDULE, i - 16);
    setWordAt(SCHEDULE, i, rotl<u32>(near ^ far, 1));
  }
  let a = wordAt(STATE, 0);
  let b = wordAt(STATE, 1);
  let c = wordAt(STATE, 2);
  let d = wordAt(STATE, 3);
  let e = wordAt(STATE, 4);
  for (let i = 0; i < 80; i++) {
    let sum = rotl<u32>(a, 5) + e + wordAt(SCHEDULE, i);
    if (i < 20) sum += ((b & c) | (~b & d)) + 0x5a827999;
    else if (i < 40) sum += (b ^ c ^ d) + 0x6ed9eba1;
    else if (i < 60) sum += ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc;
    else sum += (b ^ c ^ d) + 0xca62c1d6;
    e = d;
    d = c;
    c = rotl<u32>(b, 30);
    b = a;
    a = sum;
  }
  addToState(0, a, b, c, d);
  addToState(4, e, 0, 0, 0);
}

function mixSha256(): void {
  for (let i = 16; i < 64; i++) {
    const far = wordAt(SCHEDULE, i - 15);
    const near = wordAt(SCHEDULE, i - 2);
    let sum = wordAt(SCHEDULE, i - 16) + wordAt(SCHEDULE, i - 7);
    sum += rotr<u32>(far, 7) ^ rotr<u32>(far, 18) ^ (far >> 3);
    sum += rotr<u32>(near, 17) ^ rotr<u32>(near, 19) ^ (near >> 10);
    setWordAt(SCHEDULE, i, sum);
  }
  let a = wordAt(STATE, 0);
  let b = wordAt(STATE, 1);
  let c = wordAt(STATE, 2);
  let d = wordAt(STATE, 3);
  let e = wordAt(STATE, 4);
  let f = wordAt(STATE, 5);
  let g = wordAt(STATE, 6);
  let h = wordAt(STATE, 7);
  for (let i = 0; i < 64; i++) {
    let first = h + wordAt(SHA256_ADDENDS, i) + wordAt(SCHEDULE, i) + ((e & f) ^ (~e & g));
    first += rotr<u32>(e, 6) ^ rotr<u32>(e, 11) ^ rotr<u32>(e, 25);
    let second = (a & b) ^ (a & c) ^ (b & c);
    second += rotr<u32>(a, 2) ^ rotr<u32>(a, 13) ^ rotr<u32>(a, 22);
    h = g;
    g = f;
    f = e;
    e = d + first;
    d = c;
    c = b;
    b = a;
    a = first + second;
  }
  addToState(0, a, b, c, d);
  addToState(4, e, f, g, h);
}

function swapBytes(row: usize, words: i32): void {
  for (let i = 0; i < words; i++) setWordAt(row, i, bswap<u32>(wordAt(row, i)));
}

/** Both are Uint8Arrays. The length of `result` is a `Digest`, and so says which is wanted. */
export function digestInto(message: Thing, result: Thing): Thing {
  const digest = lengthOf(result);
  const length = lengthOf(message);
  memory.copy(STATE, digest === Digest.Sha256 ? SHA256_START : SHA1_START, digest);
  for (let start = 0; start <= length + LENGTH_BYTES; start += BLOCK_BYTES) {
    const left = length - start;
    memory.fill(SCHEDULE, 0, BLOCK_BYTES);
    if (left > 0) memory.copy(SCHEDULE, typedElementsOf(message) + start, min(left, BLOCK_BYTES));
    if (left >= 0 && left < BLOCK_BYTES) store<u8>(SCHEDULE + left, 0x80);
    if (digest !== Digest.Md5) swapBytes(SCHEDULE, BLOCK_BYTES >> 2);
    if (left + LENGTH_BYTES < BLOCK_BYTES) {
      setWordAt(SCHEDULE, digest === Digest.Md5 ? 14 : 15, length << 3);
      setWordAt(SCHEDULE, digest === Digest.Md5 ? 15 : 14, length >> 29);
    }
    if (digest === Digest.Md5) mixMd5();
    else if (digest === Digest.Sha1) mixSha1();
    else mixSha256();
  }
  if (digest !== Digest.Md5) swapBytes(STATE, digest >> 2);
  memory.copy(typedElementsOf(result), STATE, digest);
  return result;
}

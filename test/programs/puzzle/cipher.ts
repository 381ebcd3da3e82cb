// Decrypts what classic/cipher has encrypted. The input is a key line and a line of hex.

import { decrypt } from "../../../src/solvers/classic/cipher";

export function part1(input: string): string {
  const lines = input.split("\n");
  return decrypt(lines[1], lines[0]);
}

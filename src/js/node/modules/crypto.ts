// "node:crypto", for the hashes that puzzles use.

import { Digest, digestInto } from "../../kernel/digest";
import { refuse } from "../../kernel/exceptions";
import { Value } from "../../layout/types";
import { BufferBuiltin, bufferOfText } from "../buffer";

function digestNamed(algorithm: string): Digest {
  const name = algorithm.toLowerCase();
  if (name === "md5") return Digest.Md5;
  if (name === "sha1") return Digest.Sha1;
  if (name !== "sha256") refuse(`The hash ${algorithm} is not supported: use md5, sha1 or sha256`);
  return Digest.Sha256;
}

class Hash {
  readonly #digest: Digest;
  #parts: Uint8Array[] | undefined = [];

  constructor(algorithm: string) {
    this.#digest = digestNamed(algorithm);
  }

  #openParts(): Uint8Array[] {
    if (this.#parts === undefined) throw new Error("Digest already called");
    return this.#parts;
  }

  update(data: Value, encoding?: Value): this {
    if (typeof data !== "string" && !(data instanceof Uint8Array)) {
      refuse("A hash can take only a string, a Buffer or a Uint8Array");
    }
    const bytes = typeof data === "string" ? bufferOfText(data, encoding) : new Uint8Array(data);
    this.#openParts().push(bytes);
    return this;
  }

  digest(encoding?: Value): Value {
    const parts = this.#openParts();
    this.#parts = undefined;
    const message = parts.length === 1 ? parts[0] : BufferBuiltin.concat(parts);
    const bytes = digestInto(message, new BufferBuiltin(this.#digest));
    return encoding === undefined ? bytes : bytes.toString(encoding);
  }
}

export function createHash(algorithm: string): Hash {
  return new Hash(algorithm);
}

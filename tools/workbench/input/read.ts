// Reads an input from a file, a pipe or standard input.

import { createReadStream } from "node:fs";
import { fileError, TinselError } from "../../base/failure.js";
import { checkInputSize, decodeForms, type InputForms } from "./decode.js";

/** The decoded input at a path, or on standard input for "-". */
export async function readInput(pathOrDash: string): Promise<Uint8Array> {
  return (await readForms(pathOrDash)).bytes;
}

export async function readForms(pathOrDash: string): Promise<InputForms> {
  const piped = pathOrDash === "-";
  if (piped && process.stdin.isTTY) process.stderr.write("Reading the input from the keyboard.\n");
  try {
    return decodeForms(await readLimited(piped ? process.stdin : createReadStream(pathOrDash)));
  } catch (error) {
    if (error instanceof TinselError) throw error;
    throw fileError(piped ? "read standard input" : `read the input ${pathOrDash}`, error);
  }
}

/** Stops at the first chunk past the limit, so an endless stream is refused too. */
export async function readLimited(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    checkInputSize(length);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

// "node:buffer"

export { BufferBuiltin as Buffer } from "../buffer";

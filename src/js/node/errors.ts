// The errors of Node's own functions, which have a code.

import { Value } from "../layout/types";

export function withCode(error: Error, code: string): Error {
  (error as Value).code = code;
  return error;
}

export function requireText(value: Value, name: string): string {
  if (typeof value === "string") return value;
  const received = value === undefined || value === null ? `${value}` : `type ${typeof value}`;
  const message = `The "${name}" argument must be of type string. Received ${received}`;
  throw withCode(new TypeError(message), "ERR_INVALID_ARG_TYPE");
}

export function missingFile(path: string, call: string): Error {
  const error: Value = new Error(`ENOENT: no such file or directory, ${call} '${path}'`);
  error.errno = -2;
  error.code = "ENOENT";
  error.syscall = call;
  error.path = path;
  return error;
}

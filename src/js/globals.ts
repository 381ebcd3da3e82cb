// JavaScript's global names. A program links only those that it uses.

// The language's own objects.

export { BooleanBuiltin as Boolean } from "./builtins/boolean";
export { ErrorBuiltin as Error } from "./builtins/error/index";
export {
  AggregateErrorBuiltin as AggregateError,
  EvalErrorBuiltin as EvalError,
  RangeErrorBuiltin as RangeError,
  ReferenceErrorBuiltin as ReferenceError,
  SyntaxErrorBuiltin as SyntaxError,
  TypeErrorBuiltin as TypeError,
  URIErrorBuiltin as URIError,
} from "./builtins/error/kinds";
export { FunctionBuiltin as Function } from "./builtins/function";
export { globalThisBuiltin as globalThis } from "./builtins/global-this";
export { ObjectBuiltin as Object } from "./builtins/object/index";
export { PromiseBuiltin as Promise } from "./builtins/promise/index";
export { queueMicrotask } from "./builtins/queue-microtask";
export { ReflectBuiltin as Reflect } from "./builtins/reflect";
export { structuredClone } from "./builtins/structured-clone";
export { SymbolBuiltin as Symbol } from "./builtins/symbol";
export { WeakRefBuiltin as WeakRef } from "./builtins/weak-ref";

// Collections.

export { ArrayBuiltin as Array } from "./builtins/array";
export { MapBuiltin as Map } from "./builtins/collections/map";
export { SetBuiltin as Set } from "./builtins/collections/set";
export {
  WeakMapBuiltin as WeakMap,
  WeakSetBuiltin as WeakSet,
} from "./builtins/collections/weak";
export { IteratorBuiltin as Iterator } from "./builtins/iterator";
export { ArrayBufferBuiltin as ArrayBuffer } from "./builtins/typed-array/buffer";
export { DataViewBuiltin as DataView } from "./builtins/typed-array/data-view";
export {
  BigInt64ArrayBuiltin as BigInt64Array,
  BigUint64ArrayBuiltin as BigUint64Array,
  Float32ArrayBuiltin as Float32Array,
  Float64ArrayBuiltin as Float64Array,
  Int8ArrayBuiltin as Int8Array,
  Int16ArrayBuiltin as Int16Array,
  Int32ArrayBuiltin as Int32Array,
  Uint8ArrayBuiltin as Uint8Array,
  Uint8ClampedArrayBuiltin as Uint8ClampedArray,
  Uint16ArrayBuiltin as Uint16Array,
  Uint32ArrayBuiltin as Uint32Array,
} from "./builtins/typed-array/kinds";

// Numbers and time.

export { BigIntBuiltin as BigInt } from "./builtins/bigint";
export { DateBuiltin as Date } from "./builtins/date";
export { MathBuiltin as Math } from "./builtins/math";
export { NumberBuiltin as Number } from "./builtins/number";
export { isFinite, isNaN, parseFloat, parseInt } from "./builtins/number/functions";

// Text.

export { atob, btoa } from "./builtins/base64";
export { JSONBuiltin as JSON } from "./builtins/json";
export { CompilingRegExp as RegExp } from "./builtins/regexp/global";
export { StringBuiltin as String } from "./builtins/string";
export {
  decodeURI,
  decodeURIComponent,
  encodeURI,
  encodeURIComponent,
  escapeText as escape,
  unescapeText as unescape,
} from "./builtins/uri";

// The host.

export { globalThisBuiltin as global } from "./builtins/global-this";
export { BufferBuiltin as Buffer } from "./node/buffer";
export { Bun } from "./node/bun";
export { console } from "./node/console";
export { Deno } from "./node/deno";
export {
  TextDecoderBuiltin as TextDecoder,
  TextEncoderBuiltin as TextEncoder,
} from "./node/encoding";
export { performance } from "./node/performance";
export { process } from "./node/process";
export {
  cancelTask as clearImmediate,
  cancelTask as clearInterval,
  cancelTask as clearTimeout,
  setImmediate,
  setInterval,
  setTimeout,
} from "./node/tasks";
export { URLBuiltin as URL } from "./node/url";

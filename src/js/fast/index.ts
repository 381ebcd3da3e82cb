// All that compiled code calls by name. The functions of this folder are inlined into it, and the
// lowering takes their calls of the kernel to be rare. A last parameter `site` is the caller's place.

export * from "../kernel/arithmetic";
export * from "../kernel/arrays";
export * from "../kernel/caches";
export * from "../kernel/classes";
export * from "../kernel/collections";
export * from "../kernel/concatenation";
export * from "../kernel/conversion";
export * from "../kernel/exceptions";
export * from "../kernel/functions";
export * from "../kernel/indexed";
export * from "../kernel/numbers";
export * from "../kernel/objects";
export * from "../kernel/operators";
export * from "../kernel/properties";
export * from "../kernel/quick-numbers";
export * from "../kernel/start";
export * from "../kernel/syntax";
export * from "../kernel/text-border";
export * from "../layout/array";
export * from "../layout/call";
export * from "../layout/coroutine";
export * from "../layout/object";
export * from "../layout/text";
export * from "../layout/value";
export * from "../layout/wide";
export * from "./callbacks";
export * from "./comparison";
export * from "./conversion";
export * from "./elements";
export * from "./hoisted";
export * from "./making";
export * from "./properties";
export * from "./tagged";
export * from "./wide";

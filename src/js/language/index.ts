// What compiled code calls, by these names.

export { makeArguments, shareArgument } from "./arguments";
export { runAsync } from "./async-function";
export { makeAsyncGenerator } from "./async-generator";
export { openAsyncIterator } from "./async-iteration";
export {
  AsyncFunctionBuiltin,
  AsyncGeneratorFunctionBuiltin,
  GeneratorFunctionBuiltin,
} from "./function-kinds";
export { makeGenerator } from "./generator";
export { installHooks } from "./hooks";
export { instanceOf } from "./instance-of";
export { openQuotedCursor as openCursor } from "./iteration";
export { runJobs } from "./jobs";
export { abandonLoops, finishLoop, leaveLoop, openLoop } from "./loops";
export { copyProperties, deleteProperty, enumerableKeys } from "./properties";
export { appendAll, takeItems } from "./spread";
export { templateObject } from "./template";

// lodash's files look for built-ins on the global object, and read the source text of functions.
// A closed program has neither, so those few places are given what they would find in Node.

/** By file, all that it is to export. */
const VALUES: Record<string, string> = {
  _DataView: "DataView",
  _Map: "Map",
  _Promise: "Promise",
  _Set: "Set",
  _Symbol: "Symbol",
  _Uint8Array: "Uint8Array",
  _WeakMap: "WeakMap",
  _defineProperty: "Object.defineProperty",
  _getTag: "(value) => Object.prototype.toString.call(value)",
  _nativeCreate: "Object.create",
  _nodeUtil: "undefined",
  _root: "{}",
  _setToString: "(wrapper) => wrapper",
  _setWrapToString: "(wrapper) => wrapper",
};

const EDITS = [
  ["root.isFinite", "Number.isFinite"],
  ["root.parseInt", "Number.parseInt"],
  ["root.Date", "Date"],
  [", func + '')", ")"],
  ["funcToString.call(Object)", "''"],
  ["funcToString.call(Ctor) == objectCtorString", "Ctor === Object"],
];

/** `file` is its name in the package. */
export function withoutProbes(file: string, text: string): string {
  const name = file.replace(/\.js$/, "");
  if (Object.hasOwn(VALUES, name)) {
    return `${/^export default /m.test(text) ? "export default" : "module.exports ="} ${VALUES[name]};`;
  }
  return EDITS.reduce((edited, [probe, found]) => edited.replaceAll(probe, found), text);
}

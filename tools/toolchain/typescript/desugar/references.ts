// Names and properties, as things to read and to write.

import { posix } from "node:path";
import type T from "typescript-api";
import { constant, type Operand, UNDEFINED } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { expression, thisValue, unwrap } from "./expressions.js";

export interface Reference {
  read(): Operand;
  /** With `isLast`, nothing will read the operand again. */
  write(value: Operand, isLast?: boolean): void;
}

export type Access = T.PropertyAccessExpression | T.ElementAccessExpression;

const CONSTANTS = new Map([
  ["undefined", undefined],
  ["NaN", Number.NaN],
  ["Infinity", Number.POSITIVE_INFINITY],
]);

const WELL_KNOWN_SYMBOLS = new Set(
  `asyncIterator hasInstance isConcatSpreadable iterator match matchAll replace search species split
  toPrimitive toStringTag unscopables dispose asyncDispose`.split(/\s+/),
);

export function isAccess(node: T.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isGlobal(b: Builder, node: T.Node, name?: string): node is T.Identifier {
  return ts.isIdentifier(node) && (name ?? node.text) === node.text && !b.lookup(node.text);
}

export function readName(b: Builder, name: string, isOptional?: boolean): Operand {
  const binding = b.lookup(name);
  if (binding && "variable" in binding) return binding.variable;
  if (binding && "external" in binding) return b.external(binding.external);
  if (CONSTANTS.has(name)) return constant(CONSTANTS.get(name));
  if (name === "arguments") return b.state.receiver.get("arguments");
  if (name === "__filename") return constant(b.source.path);
  if (name === "__dirname") return constant(posix.dirname(b.source.path));
  if (name === "require") {
    const module = b.lookup("module") ? readName(b, "module") : moduleObject(b);
    return b.library("node/module", "makeRequire", [module]);
  }
  return b.external({ how: "global", name, isOptional });
}

export function moduleObject(b: Builder): Operand {
  const { path, isMain = false } = b.source;
  return b.library("node/module", "makeModule", [constant(path), constant(isMain)]);
}

function writeName(b: Builder, node: T.Identifier, value: Operand, isLast?: boolean): void {
  const name = node.text;
  const binding = b.lookup(name);
  if (!binding) {
    if (b.isStrict) readName(b, name);
    const object = b.external({ how: "global", name: "globalThis" });
    b.perform("put", [object, constant(name), value], { isStrict: b.isStrict });
  } else if ("external" in binding && binding.external.how === "own") {
    b.perform("external", [value], { external: binding.external });
  } else if (!("variable" in binding) || binding.isConstant) {
    if ("variable" in binding) b.perform("copy", [binding.variable]);
    const isSilent = "ignoresWrites" in binding && binding.ignoresWrites && !b.isStrict;
    if (!isSilent) b.kernel("throwConstantAssignment");
  } else {
    binding.variable.isReassigned = true;
    if (isLast) b.move(binding.variable, value);
    else b.assign(binding.variable, value);
  }
}

/** A key that spells a small integer is that integer. */
export function constantKey(name: string): Operand {
  const isInteger = /^(0|-?[1-9]\d*)$/.test(name) && +name >= -(2 ** 30) && +name < 2 ** 30;
  return constant(isInteger ? +name : name);
}

export function privateName(b: Builder, node: T.PrivateIdentifier): Operand {
  const binding = b.lookup(node.text);
  if (binding && "symbol" in binding) return { kind: "symbol", name: binding.symbol };
  return b.syntaxError(`Private field '${node.text}' must be declared in an enclosing class`, node);
}

export function keyExpression(b: Builder, node: T.Expression): Operand {
  const key = expression(b, node);
  return key.kind === "constant" && typeof key.value === "string" ? constantKey(key.value) : key;
}

export function keyOf(b: Builder, node: Access): Operand {
  if (ts.isElementAccessExpression(node)) return keyExpression(b, node.argumentExpression);
  b.at(node.name);
  return ts.isIdentifier(node.name) ? constant(node.name.text) : privateName(b, node.name);
}

/** `Symbol.iterator` and its kin are constants. The library's own class has the name too. */
export function wellKnownSymbol(b: Builder, node: Access): Operand | undefined {
  if (!ts.isPropertyAccessExpression(node) || !WELL_KNOWN_SYMBOLS.has(node.name.text)) return;
  const owner = node.expression;
  const isSymbol = isGlobal(b, owner, "Symbol") || (b.isLibrary && owner.getText() === "Symbol");
  if (!isSymbol) return undefined;
  const isKey = ts.isComputedPropertyName(node.parent) || ts.isElementAccessExpression(node.parent);
  if (!isKey && !b.isLibrary) b.demand({ how: "global", name: "Symbol" });
  return { kind: "symbol", name: `@@${node.name.text}` };
}

export function isSuperAccess(node: Access): boolean {
  return node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

function superReference(b: Builder, node: Access): Reference {
  const { home } = b.state.receiver;
  if (!home) b.syntaxError("'super' keyword unexpected here", node);
  const receiver = b.snapshot(thisValue(b));
  const key = b.kernel("toKey", keyOf(b, node));
  const start = b.kernel("prototypeOf", home());
  return {
    read: () => b.kernel("getSuper", start, key, receiver),
    write: (value) => b.kernel("setSuper", start, key, value, receiver, constant(b.isStrict)),
  };
}

/** With `isSteady`, nothing that could change a variable runs before the reference is used. */
export function reference(b: Builder, target: T.Expression, isSteady?: boolean): Reference {
  const node = unwrap(target);
  if (ts.isIdentifier(node)) {
    return {
      read: () => readName(b, node.text),
      write: (value, isLast) => writeName(b, node, value, isLast),
    };
  }
  if (!isAccess(node)) return b.syntaxError("Invalid assignment target", node);
  if (isSuperAccess(node)) return superReference(b, node);
  const path = /^(\w+)(\.prototype)?\.\w+$/.exec(node.getText());
  if (path && !b.lookup(path[1])) b.patches.push(path[0]);
  const hold = (operand: Operand): Operand => (isSteady ? operand : b.snapshot(operand));
  const object = b.snapshot(expression(b, node.expression));
  const key = hold(keyOf(b, node));
  const { place } = b;
  const binding = ts.isPropertyAccessExpression(node) && b.lookup(node.name.text);
  const isMethod = key.kind === "symbol" && binding && "symbol" in binding && binding.isMethod;
  return {
    read: () => b.compute("get", [object, key]),
    write: (value) => {
      b.place = place;
      if (isMethod) b.kernel("throwMethodAssignment", key);
      b.perform("put", [object, key, value], { isStrict: b.isStrict });
    },
  };
}

export function deleteExpression(b: Builder, target: T.Expression): Operand {
  const node = unwrap(target);
  if (!isAccess(node)) {
    if (!ts.isIdentifier(node)) expression(b, node);
    else if (b.lookup(node.text) || CONSTANTS.has(node.text) || node.text === "arguments")
      return constant(false);
    else return remove(b, b.external({ how: "global", name: "globalThis" }), constant(node.text));
    return constant(true);
  }
  if (isSuperAccess(node)) return b.refuse("Deleting a property of super is not supported.", node);
  const object = b.snapshot(expression(b, node.expression));
  if (!ts.isOptionalChain(node)) return remove(b, object, keyOf(b, node));
  const result = b.result(constant(true));
  const isMissing = b.compute("==", [object, UNDEFINED]);
  b.when(
    isMissing,
    () => {},
    () => b.assign(result, remove(b, object, keyOf(b, node))),
  );
  return result;
}

function remove(b: Builder, object: Operand, key: Operand): Operand {
  return b.language("deleteProperty", object, key, constant(b.isStrict));
}

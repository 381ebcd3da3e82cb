// Array, object, template and regular-expression literals.

import type T from "typescript-api";
import { ATTRIBUTES, constant, keyName, type Operand, type Variable } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import { compileRegExpLiteral } from "../regexp/index.js";
import type { Builder } from "./builder.js";
import { expression, expressions, isAnonymous } from "./expressions.js";
import { defineMethod } from "./members.js";
import { quoteOf } from "./quotes.js";
import { constantKey, keyExpression, privateName } from "./references.js";

/** The most parts that the kernel joins at once. */
const MAX_PARTS = 16;
/** The most properties that a shape holds. */
const MAX_SHAPED = 32;

export function arrayLiteral(b: Builder, elements: readonly T.Expression[]): Operand {
  const special = elements.findIndex(
    (node) => ts.isSpreadElement(node) || ts.isOmittedExpression(node),
  );
  const plain = special < 0 ? elements : elements.slice(0, special);
  const array = b.compute("array", expressions(b, plain));
  for (const node of elements.slice(plain.length)) {
    if (ts.isOmittedExpression(node)) {
      b.kernel("pushHole", array);
    } else if (ts.isSpreadElement(node)) {
      const source = expression(b, node.expression);
      b.library("language", "appendAll", [array, source], quoteOf(node.expression));
    } else {
      b.kernel("push", array, expression(b, node));
    }
  }
  return array;
}

export function propertyKey(b: Builder, name: T.PropertyName): Operand {
  if (ts.isPrivateIdentifier(name)) return privateName(b, name);
  if (ts.isBigIntLiteral(name)) return constantKey(BigInt(name.text.slice(0, -1)).toString());
  if (!ts.isComputedPropertyName(name)) return constantKey(name.text);
  const key = keyExpression(b, name.expression);
  return key.kind === "variable" ? b.kernel("toKey", key) : key;
}

/** The name that a function takes from a key, if that is known now. */
export function nameOfKey(key: Operand): string | undefined {
  if (key.kind === "constant") return String(key.value);
  if (key.kind === "variable") return undefined;
  return key.name.startsWith("@@") ? `[Symbol.${key.name.slice(2)}]` : key.name.split("@")[0];
}

/** The value of a property or a field. */
export function namedValue(b: Builder, key: Operand, node: T.Expression): Operand {
  const value = expression(b, node, nameOfKey(key));
  if (key.kind === "variable" && isAnonymous(node))
    b.kernel("nameFunction", value, key, constant(""));
  return value;
}

function setsPrototype(node: T.ObjectLiteralElementLike): node is T.PropertyAssignment {
  return ts.isPropertyAssignment(node) && (node.name as T.Identifier).text === "__proto__";
}

type Simple = T.PropertyAssignment | T.ShorthandPropertyAssignment;

function isSimple(node: T.ObjectLiteralElementLike): node is Simple {
  return ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
}

function valueNode(node: Simple): T.Expression {
  return ts.isPropertyAssignment(node) ? node.initializer : node.name;
}

/** The properties that it opens with go straight into an object of the right shape. */
export function objectLiteral(b: Builder, { properties }: T.ObjectLiteralExpression): Operand {
  const keys: string[] = [];
  const values: Operand[] = [];
  for (const node of properties) {
    if (!isSimple(node) || setsPrototype(node) || ts.isComputedPropertyName(node.name)) break;
    const key = keyName(propertyKey(b, node.name));
    if (key === undefined || keys.includes(key) || keys.length === MAX_SHAPED) break;
    keys.push(key);
    values.push(b.snapshot(expression(b, valueNode(node), key)));
  }
  const [first] = properties;
  const copies = first && ts.isSpreadAssignment(first);
  const object = copies ? copyOf(b, first) : b.compute("object", values, { keys });
  const usesSuper = properties.some((node) => !isSimple(node) && /\bsuper\b/.test(node.getText()));
  const home = usesSuper ? b.keep("home", object) : object;
  for (const node of properties.slice(copies ? 1 : keys.length)) {
    b.at(node);
    if (ts.isSpreadAssignment(node)) {
      b.language("copyProperties", object, expression(b, node.expression));
    } else if (setsPrototype(node)) {
      b.kernel("setLiteralPrototype", object, expression(b, node.initializer));
    } else if (isSimple(node)) {
      const key = propertyKey(b, node.name);
      b.perform("define", [object, key, namedValue(b, key, valueNode(node))]);
    } else {
      defineMethod(b, node, home, propertyKey(b, node.name), ATTRIBUTES.plain);
    }
  }
  return object;
}

function copyOf(b: Builder, node: T.SpreadAssignment): Variable {
  const source = expression(b, node.expression);
  const copy = b.result();
  b.when(
    b.kernel("canClone", source),
    () => b.assign(copy, b.kernel("cloneObject", source)),
    () =>
      b.rarely(() => {
        b.assign(copy, b.kernel("newEmptyObject"));
        b.language("copyProperties", copy, source);
      }),
  );
  return copy;
}

export function templateLiteral(
  b: Builder,
  { head, templateSpans }: T.TemplateExpression,
): Operand {
  let parts: Operand[] = head.text ? [constant(head.text)] : [];
  for (const span of templateSpans) {
    if (parts.length > MAX_PARTS - 2) parts = [b.compute("join", parts)];
    parts.push(b.kernel("partOf", expression(b, span.expression)));
    if (span.literal.text) parts.push(constant(span.literal.text));
  }
  return b.compute("join", parts);
}

export function regExpLiteral(b: Builder, node: T.RegularExpressionLiteral): Operand {
  const end = node.text.lastIndexOf("/");
  const [source, flags] = [node.text.slice(1, end), node.text.slice(end + 1)];
  let program: string;
  try {
    program = compileRegExpLiteral(source, flags);
  } catch (error) {
    const { name, message } = error as Error;
    return b.refuse(`${name}: ${message}`, node);
  }
  return b.library("builtins/regexp", "regExpLiteral", [source, flags, program].map(constant));
}

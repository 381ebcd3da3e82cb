// Property access, calls and `new`, with optional chains.

import type T from "typescript-api";
import { constant, type Operand, UNDEFINED, type Variable } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { expression, expressions, isInert, once, thisValue, unwrap } from "./expressions.js";
import { arrayLiteral } from "./literals.js";
import { quoteOf } from "./quotes.js";
import {
  type Access,
  isAccess,
  isGlobal,
  isSuperAccess,
  keyOf,
  reference,
  wellKnownSymbol,
} from "./references.js";

type Call = T.CallExpression | T.TaggedTemplateExpression;
/** Ends the optional chain if the value is null or undefined. */
type Guard = (value: Operand) => void;

const NO_CODE = "is not supported: a program is compiled ahead of time, and cannot make code.";

export function chain(b: Builder, node: Access | Call): Operand {
  if (!ts.isOptionalChain(node)) return link(b, node, () => {});
  const result = b.result(UNDEFINED);
  b.block((end) => {
    const guard: Guard = (value) => b.when(b.compute("==", [value, UNDEFINED]), () => b.leave(end));
    b.assign(result, link(b, node, guard));
  });
  return result;
}

function link(b: Builder, node: Access | Call, guard: Guard): Operand {
  return isAccess(node) ? access(b, node, guard, "get").value : call(b, node, guard);
}

/** What the link before gives. Brackets end a chain. */
function before(b: Builder, node: T.Expression, guard: Guard): Operand {
  return ts.isOptionalChain(node) ? link(b, node as Access | Call, guard) : expression(b, node);
}

function access(
  b: Builder,
  node: Access,
  guard: Guard,
  op: "get" | "method",
): { object: Operand; value: Operand } {
  const symbol = wellKnownSymbol(b, node);
  if (symbol) return { object: UNDEFINED, value: symbol };
  if (isArgumentCount(b, node))
    return { object: UNDEFINED, value: b.state.receiver.get("argumentCount") };
  if (isSuperAccess(node)) return { object: thisValue(b), value: reference(b, node).read() };
  let object = before(b, node.expression, guard);
  const keyIsActive = ts.isElementAccessExpression(node) && !isInert(node.argumentExpression);
  if (op === "method" || keyIsActive) object = b.snapshot(object);
  if (node.questionDotToken) guard(object);
  return { object, value: b.compute(op, [object, keyOf(b, node)]) };
}

/** `arguments.length`, in a function that does nothing else with `arguments`. */
function isArgumentCount(b: Builder, node: Access): boolean {
  if (!isGlobal(b, node.expression, "arguments") || node.getText() !== "arguments.length")
    return false;
  const owner = ts.findAncestor(
    node,
    (each) => ts.isFunctionLike(each) && !ts.isArrowFunction(each),
  );
  return (
    b.isLibrary ||
    (!!owner && !/\barguments\b(?!\.length\b(?!\s*(\+\+|--|[-+]?=[^=])))/.test(owner.getText()))
  );
}

function call(b: Builder, node: Call, guard: Guard): Operand {
  const target = ts.isCallExpression(node) ? node.expression : node.tag;
  const special = ts.isCallExpression(node) ? specialCall(b, node) : undefined;
  if (special) return special;
  const inner = unwrap(target);
  const isOptional = ts.isCallExpression(node) && node.questionDotToken;
  const isMethod = isAccess(inner) && (inner === target || !ts.isOptionalChain(inner));
  const { object, value } = isMethod
    ? access(b, inner, guard, isOptional ? "get" : "method")
    : { object: UNDEFINED, value: b.snapshot(before(b, target, guard)) };
  if (isOptional) guard(value);
  if (!b.isLibrary && mayCompilePattern(node)) b.external({ how: "global", name: "RegExp" });
  const { place } = b;
  const [args, isList] = ts.isCallExpression(node)
    ? argumentsOf(b, node.arguments)
    : [templateArguments(b, node.template), false];
  b.place = place;
  return b.compute(isList ? "callList" : "call", [value, object, ...args], {
    quote: quoteOf(target),
  });
}

/** `text.match("a+")` needs the compiler of patterns, which only the global `RegExp` links. */
function mayCompilePattern(node: Call): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  if (!/^(match|matchAll|search)$/.test(node.expression.name.text)) return false;
  const [pattern] = node.arguments;
  if (!pattern || !ts.isIdentifier(pattern)) {
    return !pattern || !ts.isRegularExpressionLiteral(pattern);
  }
  const name = pattern.text.replaceAll("$", "\\$");
  const asRegExp = new RegExp(`(?<![\\w$.])${name}\\s*(:\\s*RegExp\\s*[,)=]|=\\s*/[^/*])`);
  return !asRegExp.test(node.getSourceFile().text);
}

/** More than this many are passed as a list, like spread ones. */
const MAX_ARGUMENTS = 16;

function argumentsOf(b: Builder, nodes: readonly T.Expression[]): [Operand[], isList: boolean] {
  const isList = nodes.length > MAX_ARGUMENTS || nodes.some(ts.isSpreadElement);
  return [isList ? [arrayLiteral(b, nodes)] : expressions(b, nodes), isList];
}

function templateArguments(b: Builder, template: T.TemplateLiteral): Operand[] {
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const pieces = [
    ts.isTemplateExpression(template) ? template.head : template,
    ...spans.map((s) => s.literal),
  ];
  const isInvalid = (piece: T.Node): boolean =>
    /(^|[^\\])(\\\\)*\\(0\d|[1-9]|x(?![\da-f]{2})|u(?![\da-f]{4}|\{0*(10|[\da-f])?[\da-f]{1,4}\}))/i.test(
      piece.getText(),
    );
  const cooked = pieces.map((piece) => constant(isInvalid(piece) ? undefined : piece.text));
  const raw = pieces.map(({ rawText = "" }) => constant(rawText.replace(/\r\n?/g, "\n")));
  if (pieces.length > MAX_ARGUMENTS)
    b.refuse(`A tagged template may have ${MAX_ARGUMENTS - 1} values.`, template);
  const strings = once(b, () =>
    b.language("templateObject", b.compute("array", cooked), b.compute("array", raw)),
  );
  return [
    strings,
    ...expressions(
      b,
      spans.map((span) => span.expression),
    ),
  ];
}

function specialCall(b: Builder, node: T.CallExpression): Operand | undefined {
  const target = node.expression;
  if (target.kind === ts.SyntaxKind.SuperKeyword)
    return superCall(b, argumentsOf(b, node.arguments), node);
  if (isGlobal(b, target, "eval") || isGlobal(b, target, "Function")) {
    return b.refuse(`${target.text} ${NO_CODE}`, node);
  }
  const isImport = target.kind === ts.SyntaxKind.ImportKeyword;
  if (!isImport && target.getText() !== "require") return undefined;
  if (!isImport && b.lookup("require") && !/createRequire\(/.test(b.syntax.file.text))
    return undefined;
  const [name] = node.arguments;
  if (!name || !ts.isStringLiteralLike(name)) {
    return b.refuse(`${target.getText()} needs a module's name as a plain string.`, node);
  }
  const specifier = name.text;
  b.requires.push({ specifier, place: b.place });
  const module = b.source.id;
  if (!isImport) return b.external({ how: "require", module, specifier });
  const promise = b.external({ how: "global", name: "Promise" });
  const resolve = b.compute("method", [promise, constant("resolve")]);
  return b.compute("call", [
    resolve,
    promise,
    b.external({ how: "import", module, specifier, name: "*" }),
  ]);
}

export function superCall(b: Builder, [args, isList]: [Operand[], boolean], node: T.Node): Operand {
  const { receiver } = b.state;
  if (!receiver.afterSuper) b.syntaxError("'super' keyword unexpected here", node);
  const self = receiver.get("self");
  const target = b.result(receiver.get("newTarget"));
  if (b.isLibrary) b.when(b.compute("===", [target, UNDEFINED]), () => b.assign(target, self));
  const parent = b.kernel("prototypeOf", self);
  const made = b.compute(isList ? "constructList" : "construct", [parent, target, ...args]);
  const variable = receiver.get("this") as Variable;
  b.kernel("checkFirstSuper", variable);
  b.assign(variable, made);
  receiver.afterSuper();
  return made;
}

export function newExpression(b: Builder, node: T.NewExpression): Operand {
  if (isGlobal(b, node.expression, "Function")) return b.refuse(`Function ${NO_CODE}`, node);
  const callee = b.snapshot(expression(b, node.expression));
  const [args, isList] = argumentsOf(b, node.arguments ?? []);
  b.at(node);
  const quote = quoteOf(node.expression);
  return b.compute(isList ? "constructList" : "construct", [callee, callee, ...args], { quote });
}

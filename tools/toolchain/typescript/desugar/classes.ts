// Classes. Fields are set by the constructor itself, and a private name is a symbol.

import type T from "typescript-api";
import type { Holder, Member } from "../ir/module.js";
import {
  ATTRIBUTES,
  constant,
  type External,
  keyName,
  type LazyStatement,
  type Operand,
  TRAIT,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder, Scope } from "./builder.js";
import { superCall } from "./calls.js";
import { expression } from "./expressions.js";
import {
  assignedFields,
  bindParameters,
  functionBody,
  hasModifier,
  marker,
  writeFunction,
} from "./functions.js";
import { namedValue, propertyKey } from "./literals.js";
import { defineMethod } from "./members.js";

interface Class {
  node: T.ClassLikeDeclaration;
  name: string;
  self: Variable;
  prototype: Variable;
  scope: Scope;
  /** Of fields. A computed one is a variable, set when the class is defined. */
  keys: Map<T.Node, Operand>;
}

function isStatic(node: T.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.StaticKeyword) || ts.isClassStaticBlockDeclaration(node);
}

/** A built-in class gives `holder`, to have its members listed there and linked by name. */
export function classValue(
  b: Builder,
  node: T.ClassLikeDeclaration,
  name: string,
  holder?: Holder,
): Variable {
  const scope: Scope = { parent: b.scope, names: new Map() };
  return b.within({ scope, isStrict: true }, () => {
    const self = holder?.self ?? b.declare(name, { isLexical: true });
    const prototype = holder?.prototype ?? b.declare("prototype");
    if (node.name && !holder) scope.names.set(node.name.text, { variable: self, isConstant: true });
    const made: Class = { node, name, self, prototype, scope, keys: new Map() };
    declareKeys(b, made);
    const base = node.heritageClauses?.[0]?.types[0]?.expression;
    const parent = base && b.snapshot(expression(b, base));
    const callee = constructorOf(b, made, !!base);
    b.assign(prototype, joinClass(b, node, callee, parent), true);
    b.assign(self, callee, true);
    for (const member of node.members) defineMember(b, made, member, holder);
    for (const member of node.members.filter(isStatic)) runStatic(b, made, member, holder);
    return self;
  });
}

function joinClass(b: Builder, node: T.Node, callee: Operand, parent?: Operand): Operand {
  if (parent) return b.kernel("makeSubclass", callee, parent);
  const intrinsic = marker(b, node, "intrinsic");
  if (!intrinsic) return b.kernel("makeClass", callee);
  const names = b.external({ how: "library", path: "layout/roots", name: "Intrinsic" });
  return b.kernel("makeIntrinsicClass", callee, b.compute("get", [names, constant(intrinsic)]));
}

function declareKeys(b: Builder, { node, scope, keys }: Class): void {
  for (const member of node.members) {
    const { name } = member;
    if (name && ts.isPrivateIdentifier(name)) {
      const symbol = `${name.text}@${b.source.name}:${node.pos}`;
      scope.names.set(name.text, { symbol, isMethod: ts.isMethodDeclaration(member) });
    }
    if (!ts.isPropertyDeclaration(member)) continue;
    const isComputed = ts.isComputedPropertyName(member.name) && !b.isLibrary;
    keys.set(member, isComputed ? b.declare("key") : propertyKey(b, member.name));
  }
}

/** Writes statements that a built-in has only if the program has the key. */
export function lazyMember(
  b: Builder,
  holder: Holder,
  key: Operand,
  isOwn: boolean,
  write: () => Pick<Member, "fn" | "definition">,
): void {
  let facts: Pick<Member, "fn" | "definition"> = {};
  const body = b.collect(() => {
    facts = write();
  });
  const name = keyName(key);
  if (name === undefined) {
    b.statements.push(...body);
    return;
  }
  const lazy: LazyStatement = { kind: "lazy", place: b.place, name, body };
  b.statements.push(lazy);
  holder.members.push({ isStatic: isOwn, lazy, ...facts });
}

function defineMember(b: Builder, made: Class, member: T.ClassElement, holder?: Holder): void {
  b.at(member);
  if (ts.isPropertyDeclaration(member)) {
    const key = made.keys.get(member);
    const isPending = key?.kind === "variable" && !key.isTemporary;
    if (isPending) b.assign(key, propertyKey(b, member.name), true);
  } else if (ts.isMethodDeclaration(member) || ts.isAccessor(member)) {
    const key = propertyKey(b, member.name);
    const home = isStatic(member) ? made.self : made.prototype;
    const define = () => defineMethod(b, member, home, key, ATTRIBUTES.hidden, made.name);
    if (holder) lazyMember(b, holder, key, isStatic(member), define);
    else define();
  }
}

function runStatic(b: Builder, made: Class, member: T.ClassElement, holder?: Holder): void {
  const { self, name } = made;
  const key = made.keys.get(member);
  b.at(member);
  if (holder && key && ts.isPropertyDeclaration(member) && member.initializer) {
    const { initializer } = member;
    if (keyName(key) === "parts" && ts.isArrayLiteralExpression(initializer)) {
      holder.parts.push(...initializer.elements.map((part) => partOf(b, part)));
      return;
    }
    lazyMember(b, holder, key, true, () => {
      const isConstant = key.kind === "constant" || key.kind === "variable" || key.name[0] === "@";
      const attributes = constant(isConstant ? ATTRIBUTES.none : ATTRIBUTES.plain);
      b.kernel("defineMember", self, key, namedValue(b, key, initializer), attributes);
      return {};
    });
  } else if (key || ts.isClassStaticBlockDeclaration(member)) {
    const fn = writeFunction(b, { name: "", title: name, home: () => self }, () => {
      if (ts.isClassStaticBlockDeclaration(member)) functionBody(b, member.body);
      else setField(b, made, member as T.PropertyDeclaration);
    });
    fn.isHot = false;
    b.perform("call", [b.compute("closure", [], { fn }), self]);
  }
}

export function partOf(b: Builder, node: T.Expression): External {
  const binding = b.lookup(node.getText());
  return binding && "external" in binding ? binding.external : b.syntaxError("Not a part", node);
}

function setField(b: Builder, { keys }: Class, field: T.PropertyDeclaration): void {
  const key = keys.get(field) as Operand;
  b.at(field);
  const value = field.initializer ? namedValue(b, key, field.initializer) : UNDEFINED;
  b.perform("define", [b.state.receiver.get("this"), key, value]);
}

function constructorOf(b: Builder, made: Class, isDerived: boolean): Operand {
  const { node, name, prototype } = made;
  const declared = node.members.find(ts.isConstructorDeclaration);
  const misnamed = node.members.filter(ts.isConstructorDeclaration).find(isStatic);
  if (misnamed) b.refuse('A static method named "constructor" is not supported.', misnamed);
  const fields = node.members.filter(ts.isPropertyDeclaration).filter((each) => !isStatic(each));
  const last = declared?.body?.statements.at(-1);
  const makesOwn =
    b.isLibrary &&
    !!last &&
    ts.isReturnStatement(last) &&
    fields.length === 0 &&
    !/\b(this|super)\b/.test(
      declared?.body?.getText().replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "") ?? "",
    );
  const isCallable = marker(b, node, "callable") !== undefined;
  const setFields = (): void =>
    b.within({ scope: made.scope }, () => {
      for (const field of fields) setField(b, made, field);
    });
  const definition = {
    name,
    title: `${name}.constructor`,
    home: () => prototype,
    traits: TRAIT.class,
  };
  const fn = writeFunction(b, definition, (rest) => {
    const { state } = b;
    const { receiver } = state;
    const target = receiver.get("newTarget");
    const isCall = (): Operand => b.compute("===", [target, UNDEFINED]);
    if (!isCallable) b.when(isCall(), () => b.kernel("throwClassCall", receiver.get("self")));
    if (!makesOwn) {
      const self = b.declare("this", { isReassigned: isDerived });
      const get: typeof receiver.get = (what) => (what === "this" ? self : receiver.get(what));
      state.receiver = { ...receiver, get, afterSuper: isDerived ? setFields : undefined };
      const maker = b.result(target);
      if (isCallable) b.when(isCall(), () => b.assign(maker, receiver.get("self")));
      b.assign(self, isDerived ? UNDEFINED : b.kernel("newInstance", maker), true);
      state.finish = (value) => {
        const isPlain = value === UNDEFINED && !isDerived;
        const result = isPlain ? self : b.kernel("constructed", value, self, constant(isDerived));
        b.emit({ kind: "return", value: isCallable && value !== UNDEFINED ? value : result });
      };
      if (!isDerived) setFields();
    }
    if (declared?.body) {
      bindParameters(b, declared.parameters, rest);
      functionBody(b, declared.body);
    } else if (isDerived) {
      superCall(b, [[rest(0)], true], node);
    }
  });
  fn.fields = new Set([
    ...fields.map((each) => each.name.getText()),
    ...assignedFields(declared?.body),
  ]).size;
  fn.isHot ||= !!declared && marker(b, declared, "hot") !== undefined;
  return b.compute("closure", [], { fn });
}

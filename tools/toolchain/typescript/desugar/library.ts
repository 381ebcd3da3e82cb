// A file of built-ins. Each declaration stands by itself, so that it can be linked by itself.
// src/js/README.md has the rules.

import type T from "typescript-api";
import type { Declaration, Holder, Library } from "../ir/module.js";
import {
  ATTRIBUTES,
  constant,
  type Operation,
  type SetStatement,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { classValue, lazyMember, partOf } from "./classes.js";
import { expression, unwrap } from "./expressions.js";
import { closure, marker } from "./functions.js";
import { bindImports, listExports, namesOf } from "./imports.js";
import { namedValue, propertyKey } from "./literals.js";
import { defineMethod } from "./members.js";
import { declaredName } from "./scopes.js";
import { enterTopLevel } from "./script.js";
import { statement } from "./statements.js";

function global(name: string): Variable {
  return { kind: "variable", name, isGlobal: true };
}

function shownName(name: string): string {
  return name.replace(/Builtin$/, "");
}

export function desugarLibrary(b: Builder): Library {
  const { statements } = b.syntax.file;
  const declarations = new Map<string, Declaration>();
  enterTopLevel(b);
  bindImports(b);
  for (const name of statements.flatMap(namesOf)) {
    b.scope.names.set(name, { external: { how: "own", module: b.source.id, name } });
  }
  let latest: Declaration | undefined;
  const declare = (name: string, write: (declaration: Declaration) => void): void => {
    const declaration: Declaration = { variable: global(name), place: b.place, statements: [] };
    declaration.statements = b.collect(() => write(declaration));
    declarations.set(name, declaration);
    latest = declaration;
  };
  for (const node of statements) {
    b.at(node);
    if (ts.isFunctionDeclaration(node)) {
      declare(declaredName(node), (declaration) => {
        const made = closure(b, node, { name: shownName(declaredName(node)) });
        declaration.fn = (b.statements[0] as SetStatement).value.fn;
        b.move(declaration.variable, made, true);
      });
    } else if (ts.isClassDeclaration(node)) {
      declare(declaredName(node), (declaration) => {
        const holder = newHolder(declaration);
        holder.prototype = global("prototype");
        classValue(b, node, holder.name, holder);
      });
    } else if (ts.isVariableStatement(node)) {
      const isMutable = (node.declarationList.flags & ts.NodeFlags.Const) === 0;
      for (const { name, initializer } of node.declarationList.declarations) {
        if (!ts.isIdentifier(name))
          b.syntaxError("A built-in cannot destructure at its top level", name);
        declare(name.text, (declaration) => {
          declaration.variable.isReassigned = isMutable;
          initialize(b, declaration, node, initializer);
        });
      }
    } else if (ts.isExportAssignment(node)) {
      declare("default", (declaration) => initialize(b, declaration, node, node.expression));
    } else if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) {
      // An enum is a variable and a statement that fills it.
      if (!latest) b.syntaxError("A built-in's top level has only declarations", node);
      latest.statements.push(...b.collect(() => statement(b, node)));
    }
  }
  return { kind: "library", declarations, ...listExports(b) };
}

function newHolder(declaration: Declaration): Holder {
  const self = declaration.variable;
  declaration.holder = { name: shownName(self.name), members: [], self, parts: [] };
  return declaration.holder;
}

function initialize(
  b: Builder,
  declaration: Declaration,
  node: T.Node,
  initializer?: T.Expression,
): void {
  const literal = initializer && unwrap(initializer);
  if (
    literal &&
    ts.isObjectLiteralExpression(literal) &&
    marker(b, node, "builtin") !== undefined
  ) {
    builtInObject(b, literal, newHolder(declaration));
    return;
  }
  const value = initializer ? expression(b, initializer, declaration.variable.name) : UNDEFINED;
  b.move(declaration.variable, value, true);
}

function builtInObject(b: Builder, literal: T.ObjectLiteralExpression, holder: Holder): void {
  const { self } = holder;
  b.move(self, b.kernel("newEmptyObject"), true);
  for (const node of literal.properties) {
    b.at(node);
    if (ts.isSpreadAssignment(node)) {
      holder.parts.push(partOf(b, node.expression));
      continue;
    }
    const key = propertyKey(b, node.name);
    lazyMember(b, holder, key, true, () => {
      if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) {
        return defineMethod(b, node, self, key, ATTRIBUTES.hidden, holder.name);
      }
      const given = ts.isPropertyAssignment(node) ? node.initializer : node.name;
      const value = namedValue(b, key, given);
      const last = (): Operation => (b.statements.at(-1) as SetStatement).value;
      const fn = ts.isArrowFunction(given) ? last().fn : undefined;
      b.kernel("defineMember", self, key, value, constant(ATTRIBUTES.hidden));
      return fn ? { fn, definition: last() } : {};
    });
  }
}

// One operation, as an expression.

import { ANY, BOOLEAN, is, KIND, SIGNED, SMALL, TEXT, within } from "../analyse/type.js";
import {
  BITWISE,
  COMPARISONS,
  constant,
  type Func,
  type KernelFunction,
  type Op,
  type Operation,
  type Variable,
} from "../ir/nodes.js";
import { arithmetic, bitwise, unary } from "./arithmetic.js";
import { call, closure } from "./calls.js";
import { comparison, typeTest } from "./comparison.js";
import { tryPut } from "./elements.js";
import { type Code, int32, TAGGED, truth, value } from "./forms.js";
import { callKernel } from "./kernel-calls.js";
import type { Part } from "./part.js";
import { get, literal, nameAddress, peek, put, readLiteral } from "./properties.js";

/** The kernel's functions whose second argument is a key. */
const TAKES_KEY = new Set(["defineMember", "defineAccessor", "putOwn", "addOwn", "getNamed"]);

export function operation(part: Part, node: Operation): Code {
  const { op, args } = node;
  const inferred = part.out.facts.types.result(node);
  const type = inferred.kinds === 0 ? ANY : inferred;
  const held = readLiteral(part, node, type);
  if (held) return held;
  const operand = (index: number): Code => part.read(args[index]);
  if ((COMPARISONS as readonly Op[]).includes(op))
    return comparison(part, op, operand(0), operand(1));
  if ((BITWISE as readonly Op[]).includes(op))
    return bitwise(part, op, operand(0), operand(1), type);
  switch (op) {
    case "copy":
      return operand(0);
    case "below":
      return { ...operand(0), type };
    case "!":
      return { text: `!${truth(part, operand(0))}`, form: "bool", type: BOOLEAN };
    case "typeof":
      return callKernel(part, "typeOf", args[0]);
    case "~":
    case "negate":
    case "number":
    case "numeric":
    case "floor":
    case "trunc":
    case "abs":
      return unary(part, op, operand(0), type);
    case "imul":
      return {
        text: `(${int32(part, operand(0))}*${int32(part, operand(1))})`,
        form: "i32",
        type: SIGNED,
      };
    case "this":
      return value("receiver");
    case "is":
      return typeTest(part, operand(0), node.keys?.[0] ?? "");
    case "peek":
      return peek(part, node);
    case "unchanged":
    case "viewLength":
    case "viewElements":
      return callKernel(part, op, ...args);
    case "tryPut":
      return tryPut(part, node);
    case "tookShortcut":
      return callKernel(part, "tookShortcut", args[0]);
    case "self":
      return value(part.hasSelf ? "self" : "0", type);
    case "newTarget":
      return callKernel(part, "takeNewTarget");
    case "argumentCount":
      return callKernel(part, "takeCount");
    case "rest":
      return value(part.helper("restOfArguments", part.as(args[0], "i32"), "p0", "p1", "p2"), type);
    case "get":
    case "method":
      return get(part, node);
    case "put":
    case "define":
      return value(put(part, node));
    case "call":
    case "callList":
    case "construct":
    case "constructList":
      return call(part, node, type);
    case "array":
    case "object":
      return literal(part, node, type);
    case "closure":
      return closure(part, node.fn as Func, type);
    case "join":
      for (const [index, each] of args.entries()) {
        part.write(`${part.helper("passPart", index, part.as(each, TAGGED))};`);
      }
      return value(part.helper("joinParts", args.length), TEXT);
    case "hashes":
      return value(String(part.out.image.hashes(node.keys ?? [])));
    case "check": {
      const variable = args[0] as Variable;
      return value(
        part.helper(
          "checkInitialized",
          part.stored(variable).text,
          part.as(constant(variable.name), TAGGED),
        ),
      );
    }
    case "kernel":
      return kernel(part, node);
    default:
      return arithmetic(part, op, operand(0), operand(1));
  }
}

function kernel(part: Part, { kernel: callee, args }: Operation): Code {
  const { name } = callee as KernelFunction;
  if (TAKES_KEY.has(name)) nameAddress(part, args[1]);
  const first = args.length > 0 ? part.read(args[0]) : undefined;
  if (first && name === "partOf" && (is(first.type, KIND.text) || within(first.type, SMALL)))
    return first;
  return callKernel(part, callee as KernelFunction, ...args);
}

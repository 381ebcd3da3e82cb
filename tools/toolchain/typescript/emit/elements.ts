// Elements, and the peeks and views that are taken before loops.

import { BOOLEAN, elementKind, FIRST_WIDE_ELEMENTS, HINT, PLAIN_ARRAY } from "../analyse/type.js";
import { constant, type Operation } from "../ir/nodes.js";
import { type Code, TAGGED, value } from "./forms.js";
import { callKernel, callWithCodes } from "./kernel-calls.js";
import type { Part } from "./part.js";

/** The length and the elements of the array that an access is to, if it is of the expected kind. */
function viewOf(part: Part, { args, hoisted }: Operation, kind: number): Code[] {
  if (hoisted === "viewed") return args.slice(-2).map((operand) => part.read(operand));
  const length = part.scratch("length", TAGGED);
  part.write(`${length}=${callKernel(part, "viewLength", args[0], constant(kind)).text};`);
  return [value(length), callWithCodes(part, "viewElements", [part.read(args[0]), value(length)])];
}

function kindOf(part: Part, operation: Operation): number {
  return operation.elementKind ?? elementKind(part.read(operation.args[0]).type);
}

export function getElement(part: Part, operation: Operation): Code {
  const [object, key, peeked] = operation.args;
  if (!part.isHot) return callKernel(part, "getElement", object, key);
  if (operation.hoisted === "peeked") return callKernel(part, "peekedElement", object, key, peeked);
  const kind = kindOf(part, operation);
  if (kind === PLAIN_ARRAY && !operation.hoisted) {
    return callKernel(
      part,
      part.read(object).type.hints & HINT.text ? "getCharacter" : "getElement",
      object,
      key,
    );
  }
  const name =
    kind === PLAIN_ARRAY
      ? "viewedElement"
      : kind < FIRST_WIDE_ELEMENTS
        ? "viewedTyped"
        : "viewedTypedWide";
  return callWithCodes(part, name, [
    part.read(object),
    part.read(key),
    ...viewOf(part, operation, kind),
    part.read(constant(kind)),
  ]);
}

/** Stores the element if that is simple, and gives whether it was. */
export function tryPut(part: Part, operation: Operation): Code {
  const [key, stored] = operation.args.slice(1, 3).map((operand) => part.read(operand));
  const kind = kindOf(part, operation);
  const name =
    kind === PLAIN_ARRAY
      ? "tryPutElement"
      : stored.form === TAGGED
        ? "tryPutTyped"
        : "tryPutTypedWide";
  const args = [key, stored, ...viewOf(part, operation, kind), part.read(constant(kind))];
  return { ...callWithCodes(part, name, args), type: BOOLEAN };
}

export function putElement(part: Part, operation: Operation): string {
  const { args, isStrict = false, isRare, hoisted } = operation;
  const operands = [...args.slice(0, 3), constant(isStrict)];
  const general = (): string =>
    callKernel(
      part,
      part.read(args[2]).form === "i64" ? "setIndexedWide" : "setIndexed",
      ...operands,
    ).text;
  if (isRare) return general();
  if (!part.isHot || (kindOf(part, operation) === PLAIN_ARRAY && !hoisted))
    return callKernel(part, "putElementFast", ...operands).text;
  return `if(!${tryPut(part, operation).text})${general()}`;
}

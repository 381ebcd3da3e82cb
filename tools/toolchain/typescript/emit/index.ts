// Writes the program as one AssemblyScript file, and its constants as an image.

import type { Facts } from "../analyse/index.js";
import { ANY } from "../analyse/type.js";
import type { Func } from "../ir/nodes.js";
import type { Modules } from "../linking/modules.js";
import { NOWHERE } from "../linking/statements.js";
import { REGISTER_ARGUMENTS, signatureOf } from "./calls.js";
import { Control } from "./control.js";
import { TAGGED } from "./forms.js";
import { Image } from "./image.js";
import { type Line, Output } from "./output.js";
import { FRAME, type Frame, Part } from "./part.js";
import { frameVariables } from "./regions.js";

export interface Emitted extends Pick<Output, "entries" | "sites" | "compact"> {
  lines: Line[];
  image: Uint8Array;
  /** What lies below this address is the same in every program. */
  movable: number;
}

export function emit(facts: Facts, modules: Modules, imageAddress: number): Emitted {
  const names = [...modules.enumeration("layout/image", "Name").keys()].map((name) =>
    name.toLowerCase(),
  );
  const image = new Image(imageAddress, names, modules.enumeration("layout/image", "Header"));
  const out = new Output(facts, modules, image);
  const { functions, main } = facts.program;
  // The library comes first, so that an edit of the user's code does not move its constants.
  const isUsers = ({ place }: Func): number => Number(place.role === "user");
  for (const fn of functions.toSorted((a, b) => isUsers(a) - isUsers(b))) emitFunction(out, fn);

  const { bytes, caches, shapes } = image.finish({ functions: out.entryFacts, quotes: out.quotes });
  const head = [
    ...[...out.imports].map(([specifier, locals]) => {
      const list = [...locals].map(([name, local]) => `${name} as ${local}`);
      return `import {${list}} from ${JSON.stringify(specifier)};`;
    }),
    // The collector visits the globals whose type is a class.
    "class Held {}",
    `const CACHES:usize=${caches},SHAPES:usize=${shapes};`,
    ...[...out.globals.values()].map(({ declaration }) => declaration),
    ...out.variables,
    ...[...out.shared].map(([name, rest]) => `function ${name}${rest}`),
    `export function main():void{${out.nameOf(main)}();}`,
  ];
  const lines = [...head.map((text) => ({ text, place: NOWHERE })), ...out.lines];
  return {
    lines,
    image: bytes,
    movable: image.movable,
    entries: out.entries,
    sites: out.sites,
    compact: out.compact,
  };
}

function frameOf({ facts }: Output, fn: Func): Frame | undefined {
  const capturesOf = (closure: Func) => facts.captures.of.get(closure) ?? [];
  const crossing = frameVariables(fn, capturesOf);
  if (!crossing) return undefined;
  const own = [...crossing].filter((each) => !each.isGlobal && !capturesOf(fn).includes(each));
  return {
    slots: new Map(own.map((each, index) => [each, FRAME.variables + index])),
    pauses: 0,
    parts: 0,
  };
}

function emitFunction(out: Output, fn: Func): void {
  const { isGeneral, takesSelf, parameters, result } = signatureOf(out, fn);
  const frame = frameOf(out, fn);
  const part = Object.assign(new Part(out, fn, frame), { hasSelf: takesSelf });
  if (fn.usesThis) part.write(`const receiver=${part.helper("takeThis")};`);
  if (frame)
    part.write(`const frame=${part.helper("newFrame", FRAME.variables + frame.slots.size)};`);
  for (const [index, variable] of fn.parameters.entries()) {
    const isSpare = isGeneral && index >= REGISTER_ARGUMENTS;
    const text = isSpare ? part.helper("takeArgument", index) : `p${index}`;
    const type = out.facts.types.of(variable);
    part.store(variable, {
      text,
      form: parameters[index] ?? TAGGED,
      type: type.kinds === 0 ? ANY : type,
    });
  }
  new Control(part, result).list(fn.body);
  const head = [
    ...(takesSelf ? ["self:usize"] : []),
    ...parameters.map((form, index) => `p${index}:${form}`),
  ];
  part.finish(out.nameOf(fn), `(${head}):${result}`);
}
